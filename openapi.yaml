openapi: 3.1.0
info:
  title: Shockwell
  description: 'Tells other systems what moved an energy market. Upload a dataset, post a spec, read the
    results.


    Errors are RFC 9457 problems with a stable `code`. Dates are `1993-11`, `1993-Q4`, `1993` or ISO

    days. A number that is not finite is null.

    '
  version: 0.1.0
paths:
  /v1/datasets/{name}:
    put:
      tags:
      - datasets
      summary: Put Dataset
      description: Upload a whole dataset. The body is the file, and its format is told from its content.
      operationId: put_dataset
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: gaps
        in: query
        required: false
        schema:
          enum:
          - refuse
          - missing
          type: string
          description: 'What to do when a period has no row: refuse the file, or take its values as missing.'
          default: refuse
          title: Gaps
        description: 'What to do when a period has no row: refuse the file, or take its values as missing.'
      responses:
        '201':
          description: A new version.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '200':
          description: Nothing changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
        '413':
          description: The body is beyond a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
    patch:
      tags:
      - datasets
      summary: Patch Dataset
      description: Merge new or revised rows and columns by date. An empty cell keeps the stored value.
      operationId: patch_dataset
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: gaps
        in: query
        required: false
        schema:
          enum:
          - refuse
          - missing
          type: string
          description: 'What to do when a period has no row: refuse the file, or take its values as missing.'
          default: refuse
          title: Gaps
        description: 'What to do when a period has no row: refuse the file, or take its values as missing.'
      responses:
        '201':
          description: A new version.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '200':
          description: Nothing changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
        '413':
          description: The body is beyond a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
    get:
      tags:
      - datasets
      summary: Get Dataset
      description: One version's frequency, span and columns.
      operationId: get_dataset
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          description: By default, the newest.
          title: Version
        description: By default, the newest.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - datasets
      summary: Delete Dataset
      description: Delete every version. Refused while runs rest on it, unless `force` deletes them too.
      operationId: delete_dataset
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: force
        in: query
        required: false
        schema:
          type: boolean
          default: false
          title: Force
      responses:
        '204':
          description: Successful Response
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The resource's state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/datasets:
    get:
      tags:
      - datasets
      summary: List Datasets
      description: The newest version of each dataset, by name.
      operationId: list_datasets
      parameters:
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          description: The `next_cursor` of the page before.
          title: Cursor
        description: The `next_cursor` of the page before.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
          title: Limit
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Dataset_'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/datasets/{name}/versions:
    get:
      tags:
      - datasets
      summary: List Dataset Versions
      description: Every version, newest first.
      operationId: list_dataset_versions
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          description: The `next_cursor` of the page before.
          title: Cursor
        description: The `next_cursor` of the page before.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
          title: Limit
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Dataset_'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/datasets/{name}/observations:
    get:
      tags:
      - datasets
      summary: Get Observations
      description: The numbers as they were read.
      operationId: get_observations
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          description: By default, the newest.
          title: Version
        description: By default, the newest.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observations'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/runs:
    post:
      tags:
      - runs
      summary: Create Run
      description: Check a spec against its data and queue the estimation.
      operationId: create_run
      parameters:
      - name: idempotency-key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: A repeat with the same key and body gets what the first request made.
          title: Idempotency-Key
        description: A repeat with the same key and body gets what the first request made.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: '`wait=N` holds the reply for up to N seconds, at most 300.'
          title: Prefer
        description: '`wait=N` holds the reply for up to N seconds, at most 300.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequest'
      responses:
        '202':
          description: Accepted. `Location` is the run.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    get:
      tags:
      - runs
      summary: List Runs
      description: Runs, newest first.
      operationId: list_runs
      parameters:
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          description: The `next_cursor` of the page before.
          title: Cursor
        description: The `next_cursor` of the page before.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
          title: Limit
      - name: status
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - queued
            - running
            - succeeded
            - failed
            - cancelled
            type: string
          - type: 'null'
          title: Status
      - name: kind
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Kind
      - name: dataset
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Dataset
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Run_'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/runs/{id}:
    get:
      tags:
      - runs
      summary: Get Run
      description: A run's state. A failed run is a 200 that holds its problem.
      operationId: get_run
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: '`wait=N` holds the reply for up to N seconds, at most 300.'
          title: Prefer
        description: '`wait=N` holds the reply for up to N seconds, at most 300.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - runs
      summary: Delete Run
      description: Delete a run and its results, stopping it if need be.
      operationId: delete_run
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      responses:
        '204':
          description: Successful Response
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The resource's state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/runs/{id}/cancel:
    post:
      tags:
      - runs
      summary: Cancel Run
      description: Stop a queued or running run.
      operationId: cancel_run
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The resource's state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/runs/{id}/summary:
    get:
      tags:
      - results
      summary: Summary
      description: The sample, parameters, statistics and warnings.
      operationId: get_run_summary
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Summary'
            text/csv:
              schema:
                type: string
                format: binary
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The resource's state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/irf:
    get:
      tags:
      - results
      summary: Impulse responses
      description: Each variable's response to each named shock. Horizon 0 is impact. Shocks are one standard
        deviation unless the spec scales them.
      operationId: get_run_irf
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: level
        in: query
        required: false
        schema:
          type: array
          items:
            type: number
            exclusiveMaximum: 1
            exclusiveMinimum: 0
          maxItems: 10
          description: The mass inside each band, as a fraction. Repeatable.
          default:
          - 0.68
          - 0.9
          title: Level
        description: The mass inside each band, as a fraction. Repeatable.
      - name: estimator
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          description: The rule that picks the point model. By default, the first that the run offers.
          title: Estimator
        description: The rule that picks the point model. By default, the first that the run offers.
      - name: variable
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only these variables. Repeatable.
          default: []
          title: Variable
        description: Only these variables. Repeatable.
      - name: shock
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only these shocks. Repeatable.
          default: []
          title: Shock
        description: Only these shocks. Repeatable.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum each draw along the axis before taking medians and bands.
          default: false
          title: Cumulative
        description: Sum each draw along the axis before taking medians and bands.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Curves'
            text/csv:
              schema:
                type: string
                format: binary
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The resource's state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/fevd:
    get:
      tags:
      - results
      summary: Variance shares
      description: Each shock's share of a variable's forecast error variance, counting responses 0 to
        h.
      operationId: get_run_fevd
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: level
        in: query
        required: false
        schema:
          type: array
          items:
            type: number
            exclusiveMaximum: 1
            exclusiveMinimum: 0
          maxItems: 10
          description: The mass inside each band, as a fraction. Repeatable.
          default:
          - 0.68
          - 0.9
          title: Level
        description: The mass inside each band, as a fraction. Repeatable.
      - name: estimator
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          description: The rule that picks the point model. By default, the first that the run offers.
          title: Estimator
        description: The rule that picks the point model. By default, the first that the run offers.
      - name: variable
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only these variables. Repeatable.
          default: []
          title: Variable
        description: Only these variables. Repeatable.
      - name: shock
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only these shocks. Repeatable.
          default: []
          title: Shock
        description: Only these shocks. Repeatable.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum each draw along the axis before taking medians and bands.
          default: false
          title: Cumulative
        description: Sum each draw along the axis before taking medians and bands.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Curves'
            text/csv:
              schema:
                type: string
                format: binary
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The resource's state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/decomposition:
    get:
      tags:
      - results
      summary: Historical decomposition
      description: By date, how far each shock moved each variable. A variable's `point` series add up
        to its data.
      operationId: get_run_decomposition
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: level
        in: query
        required: false
        schema:
          type: array
          items:
            type: number
            exclusiveMaximum: 1
            exclusiveMinimum: 0
          maxItems: 10
          description: The mass inside each band, as a fraction. Repeatable.
          default:
          - 0.68
          - 0.9
          title: Level
        description: The mass inside each band, as a fraction. Repeatable.
      - name: estimator
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          description: The rule that picks the point model. By default, the first that the run offers.
          title: Estimator
        description: The rule that picks the point model. By default, the first that the run offers.
      - name: variable
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only these variables. Repeatable.
          default: []
          title: Variable
        description: Only these variables. Repeatable.
      - name: shock
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only these shocks. Repeatable.
          default: []
          title: Shock
        description: Only these shocks. Repeatable.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum each draw along the axis before taking medians and bands.
          default: false
          title: Cumulative
        description: Sum each draw along the axis before taking medians and bands.
      - name: itemise
        in: query
        required: false
        schema:
          type: boolean
          description: Split `baseline` into initial conditions, deterministic terms and exogenous variables.
          default: false
          title: Itemise
        description: Split `baseline` into initial conditions, deterministic terms and exogenous variables.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Curves'
            text/csv:
              schema:
                type: string
                format: binary
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The resource's state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/shocks:
    get:
      tags:
      - results
      summary: Structural shocks
      description: The named shocks by date, in standard deviations or in units of their stated scale.
      operationId: get_run_shocks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: level
        in: query
        required: false
        schema:
          type: array
          items:
            type: number
            exclusiveMaximum: 1
            exclusiveMinimum: 0
          maxItems: 10
          description: The mass inside each band, as a fraction. Repeatable.
          default:
          - 0.68
          - 0.9
          title: Level
        description: The mass inside each band, as a fraction. Repeatable.
      - name: estimator
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          description: The rule that picks the point model. By default, the first that the run offers.
          title: Estimator
        description: The rule that picks the point model. By default, the first that the run offers.
      - name: variable
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only these variables. Repeatable.
          default: []
          title: Variable
        description: Only these variables. Repeatable.
      - name: shock
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only these shocks. Repeatable.
          default: []
          title: Shock
        description: Only these shocks. Repeatable.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum each draw along the axis before taking medians and bands.
          default: false
          title: Cumulative
        description: Sum each draw along the axis before taking medians and bands.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Curves'
            text/csv:
              schema:
                type: string
                format: binary
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The resource's state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/draws:
    get:
      tags:
      - results
      summary: Stored draws
      description: An .npz file, which `numpy.load` opens. Each kind's page lists its arrays.
      operationId: get_run_draws
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        '404':
          description: No such resource or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The resource's state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /healthz:
    get:
      tags:
      - operations
      summary: Get Health
      description: The process is alive.
      operationId: get_health
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /readyz:
    get:
      tags:
      - operations
      summary: Get Readiness
      description: The database answers and has this release's schema, and the broker answers. Else 503.
      operationId: get_readiness
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other problem, such as 503 while the database is away.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
components:
  schemas:
    Axis:
      properties:
        name:
          type: string
          title: Name
          examples:
          - horizon
          - date
        values:
          anyOf:
          - items:
              type: integer
            type: array
          - items:
              type: number
            type: array
          - items:
              type: string
            type: array
          title: Values
      type: object
      required:
      - name
      - values
      title: Axis
    Band:
      properties:
        kind:
          type: string
          enum:
          - pointwise
          - joint
          - identified_set
          title: Kind
          description: '`pointwise` holds its level of the draws at each point; `joint` holds that level
            of whole

            curves; `identified_set` is the range of every admissible model found.'
        level:
          type: number
          title: Level
        lower:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Lower
        upper:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Upper
      type: object
      required:
      - kind
      - level
      - lower
      - upper
      title: Band
    Bayes:
      properties:
        rotations:
          anyOf:
          - type: integer
            maximum: 1000000000.0
            minimum: 1.0
          - type: 'null'
          title: Rotations
          description: For each reduced form. By default, a pilot search chooses.
        target_effective_draws:
          type: integer
          maximum: 50000.0
          minimum: 10.0
          title: Target Effective Draws
          description: Where the amount of sampling is left open, it stops at this effective sample.
          default: 2000
        rotation_budget:
          type: integer
          maximum: 10000000000.0
          minimum: 1.0
          title: Rotation Budget
          description: Or at this many rotations in all.
          default: 200000000
        method:
          type: string
          const: bayes
          title: Method
        prior:
          oneOf:
          - $ref: '#/components/schemas/FlatPrior'
          - $ref: '#/components/schemas/ConjugatePrior'
          title: Prior
          default:
            type: flat
          discriminator:
            propertyName: type
            mapping:
              flat: '#/components/schemas/FlatPrior'
              normal_inverse_wishart: '#/components/schemas/ConjugatePrior'
        draws:
          anyOf:
          - type: integer
            maximum: 200000.0
            minimum: 1.0
          - type: 'null'
          title: Draws
          description: Of the reduced form. By default, as many as the target needs.
      additionalProperties: false
      type: object
      required:
      - method
      title: Bayes
      description: Draws from the posterior, with a uniform prior over rotations.
    Bootstrap:
      properties:
        rotations:
          anyOf:
          - type: integer
            maximum: 1000000000.0
            minimum: 1.0
          - type: 'null'
          title: Rotations
          description: For each reduced form. By default, a pilot search chooses.
        target_effective_draws:
          type: integer
          maximum: 50000.0
          minimum: 10.0
          title: Target Effective Draws
          description: Where the amount of sampling is left open, it stops at this effective sample.
          default: 2000
        rotation_budget:
          type: integer
          maximum: 10000000000.0
          minimum: 1.0
          title: Rotation Budget
          description: Or at this many rotations in all.
          default: 200000000
        method:
          type: string
          const: bootstrap
          title: Method
        scheme:
          type: string
          enum:
          - residual
          - wild
          title: Scheme
          default: residual
        draws:
          type: integer
          maximum: 200000.0
          minimum: 1.0
          title: Draws
          default: 2000
      additionalProperties: false
      type: object
      required:
      - method
      title: Bootstrap
      description: Refits the model to data rebuilt from resampled residuals.
    BoundRestriction:
      properties:
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        horizons:
          items:
            type: integer
            maximum: 600.0
            minimum: 0.0
          type: array
          maxItems: 601
          minItems: 1
          title: Horizons
          description: It must hold at each of these. 0 is impact.
          default:
          - 0
        cumulative:
          type: boolean
          title: Cumulative
          description: Restrict the sum of the responses up to each horizon.
          default: false
        min:
          anyOf:
          - type: number
          - type: 'null'
          title: Min
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
        type:
          type: string
          const: bound
          title: Type
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
      additionalProperties: false
      type: object
      required:
      - shock
      - type
      - variable
      title: BoundRestriction
      description: Bounds the response to a shock of one standard deviation.
    Column:
      properties:
        name:
          type: string
          title: Name
          description: In snake_case, as formulas use it.
        label:
          type: string
          title: Label
          description: The heading as it was uploaded.
      type: object
      required:
      - name
      - label
      title: Column
    ConjugatePrior:
      properties:
        type:
          type: string
          const: normal_inverse_wishart
          title: Type
        mean:
          anyOf:
          - additionalProperties:
              additionalProperties:
                type: number
              type: object
            type: object
          - items:
              items:
                type: number
              type: array
            type: array
          title: Mean
          description: By equation and regressor; 0 where not given. Or a row for each equation.
          default: {}
        precision:
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - items:
              items:
                type: number
              type: array
            type: array
          title: Precision
          description: One number for all regressors, or by regressor with 0 (flat) where not given, or
            a matrix.
          default: 0.0
        scale:
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - items:
              items:
                type: number
              type: array
            type: array
          title: Scale
          description: Likewise, by variable.
          default: 0.0
        dof:
          type: number
          maximum: 1000000000.0
          minimum: 0.0
          title: Dof
          default: 0
      additionalProperties: false
      type: object
      required:
      - type
      title: ConjugatePrior
      description: 'Sigma ~ IW(scale, dof), and coefficients ~ N(mean, Sigma x inverse of precision).


        Regressors have the names and order of the summary''s parameters, such as `price.lag1`.'
    Curves:
      properties:
        axis:
          $ref: '#/components/schemas/Axis'
        estimator:
          type: string
          title: Estimator
          description: The rule that chose the model behind every `point`.
          examples:
          - modal
        series:
          items:
            $ref: '#/components/schemas/Series'
          type: array
          title: Series
        models:
          type: integer
          title: Models
          description: How many draws the medians and bands rest on. Long results use a seeded subsample.
          default: 0
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          default: []
      type: object
      required:
      - axis
      - estimator
      - series
      title: Curves
    Dataset:
      properties:
        name:
          type: string
          title: Name
        version:
          type: integer
          title: Version
        frequency:
          type: string
          enum:
          - daily
          - weekly
          - monthly
          - quarterly
          - annual
          title: Frequency
        start:
          type: string
          title: Start
        end:
          type: string
          title: End
        rows:
          type: integer
          title: Rows
        columns:
          items:
            $ref: '#/components/schemas/Column'
          type: array
          title: Columns
        sha256:
          type: string
          title: Sha256
          description: Of the dates, names and numbers, so the same however the file was saved.
        notes:
          items:
            type: string
          type: array
          title: Notes
          description: What was assumed in reading the file.
        created_at:
          type: string
          format: date-time
          title: Created At
      type: object
      required:
      - name
      - version
      - frequency
      - start
      - end
      - rows
      - columns
      - sha256
      - notes
      - created_at
      title: Dataset
      description: One immutable version of a dataset.
    Deterministic:
      properties:
        constant:
          type: boolean
          title: Constant
          default: true
        trend:
          type: boolean
          title: Trend
          description: Counts the estimation rows from 1.
          default: false
        seasonal:
          type: boolean
          title: Seasonal
          description: A dummy for each month, quarter or week; the first is left to the constant.
          default: false
        events:
          items:
            type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          type: array
          maxItems: 100
          title: Events
          description: A dummy that is 1 at this date alone.
          default: []
        broken_trends:
          items:
            type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          type: array
          maxItems: 20
          title: Broken Trends
          description: A trend that is 0 before this date, 1 at it, and rises by 1 each period.
          default: []
      additionalProperties: false
      type: object
      title: Deterministic
    ElasticityRestriction:
      properties:
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        horizons:
          items:
            type: integer
            maximum: 600.0
            minimum: 0.0
          type: array
          maxItems: 601
          minItems: 1
          title: Horizons
          description: It must hold at each of these. 0 is impact.
          default:
          - 0
        cumulative:
          type: boolean
          title: Cumulative
          description: Restrict the sum of the responses up to each horizon.
          default: false
        min:
          anyOf:
          - type: number
          - type: 'null'
          title: Min
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
        type:
          type: string
          const: elasticity
          title: Type
        response:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Response
        per:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Per
      additionalProperties: false
      type: object
      required:
      - shock
      - type
      - response
      - per
      title: ElasticityRestriction
      description: Bounds one response divided by another, both at the same horizon.
    FlatPrior:
      properties:
        type:
          type: string
          const: flat
          title: Type
      additionalProperties: false
      type: object
      required:
      - type
      title: FlatPrior
    Health:
      properties:
        status:
          type: string
          title: Status
          default: ok
        version:
          type: string
          title: Version
          default: 0.1.0
      type: object
      title: Health
    Notice:
      properties:
        code:
          type: string
          title: Code
          description: Stable, for programs.
        detail:
          type: string
          title: Detail
          description: What was found and what to try.
      type: object
      required:
      - code
      - detail
      title: Notice
      description: A reason for care. The result stands, but read this before relying on it.
    Observations:
      properties:
        dates:
          items:
            type: string
          type: array
          title: Dates
          description: Oldest first.
        columns:
          additionalProperties:
            items:
              anyOf:
              - type: number
              - type: 'null'
            type: array
          type: object
          title: Columns
          description: Null where a value is missing.
      type: object
      required:
      - dates
      - columns
      title: Observations
    Ols:
      properties:
        rotations:
          anyOf:
          - type: integer
            maximum: 1000000000.0
            minimum: 1.0
          - type: 'null'
          title: Rotations
          description: For each reduced form. By default, a pilot search chooses.
        target_effective_draws:
          type: integer
          maximum: 50000.0
          minimum: 10.0
          title: Target Effective Draws
          description: Where the amount of sampling is left open, it stops at this effective sample.
          default: 2000
        rotation_budget:
          type: integer
          maximum: 10000000000.0
          minimum: 1.0
          title: Rotation Budget
          description: Or at this many rotations in all.
          default: 200000000
        method:
          type: string
          const: ols
          title: Method
      additionalProperties: false
      type: object
      required:
      - method
      title: Ols
      description: The least-squares estimate and its admissible set, with no sampling uncertainty.
    Page_Dataset_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/Dataset'
          type: array
          title: Items
        next_cursor:
          anyOf:
          - type: string
          - type: 'null'
          title: Next Cursor
          description: The next page's `cursor`; null on the last.
      type: object
      required:
      - items
      - next_cursor
      title: Page[Dataset]
    Page_Run_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/Run'
          type: array
          title: Items
        next_cursor:
          anyOf:
          - type: string
          - type: 'null'
          title: Next Cursor
          description: The next page's `cursor`; null on the last.
      type: object
      required:
      - items
      - next_cursor
      title: Page[Run]
    Parameter:
      properties:
        estimate:
          anyOf:
          - type: number
          - type: 'null'
          title: Estimate
        se:
          anyOf:
          - type: number
          - type: 'null'
          title: Se
          description: Null for a parameter that was fixed or has no valid standard error.
      type: object
      required:
      - estimate
      - se
      title: Parameter
    Problem:
      properties:
        type:
          type: string
          title: Type
          default: about:blank
        title:
          type: string
          title: Title
        status:
          type: integer
          title: Status
        code:
          type: string
          title: Code
          description: Stable, for programs.
        detail:
          type: string
          title: Detail
          description: Names the field, column, date or restriction at fault, and says what to try.
      type: object
      required:
      - title
      - status
      - code
      - detail
      title: Problem
      description: An error, in the form of RFC 9457.
    Recursive:
      properties:
        scale:
          anyOf:
          - $ref: '#/components/schemas/Scale'
          - items:
              $ref: '#/components/schemas/Scale'
            type: array
            maxItems: 20
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: recursive
          title: Method
        shocks:
          items:
            anyOf:
            - type: string
              pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
            - type: 'null'
          type: array
          maxItems: 20
          title: Shocks
          description: 'In the order of the variables, whose names are the default. Null, or a short list,
            leaves

            shocks unnamed.'
          default: []
      additionalProperties: false
      type: object
      required:
      - method
      title: Recursive
      description: On impact, a shock moves only its own variable and those listed after it.
    Restrictions:
      properties:
        scale:
          anyOf:
          - $ref: '#/components/schemas/Scale'
          - items:
              $ref: '#/components/schemas/Scale'
            type: array
            maxItems: 20
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: restrictions
          title: Method
        shocks:
          items:
            anyOf:
            - type: string
              pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
            - type: 'null'
          type: array
          maxItems: 20
          minItems: 1
          title: Shocks
          description: Null, or a list shorter than the variables, leaves shocks unnamed.
        impact:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              items:
                type: string
                enum:
                - +
                - '-'
                - '0'
                - '*'
              type: array
          type: object
          title: Impact
          description: 'By variable, a cell for each shock: a sign, `0`, or `*` for free. Missing rows
            are free.'
          default: {}
        restrictions:
          items:
            oneOf:
            - $ref: '#/components/schemas/SignRestriction'
            - $ref: '#/components/schemas/BoundRestriction'
            - $ref: '#/components/schemas/ElasticityRestriction'
            discriminator:
              propertyName: type
              mapping:
                bound: '#/components/schemas/BoundRestriction'
                elasticity: '#/components/schemas/ElasticityRestriction'
                sign: '#/components/schemas/SignRestriction'
          type: array
          maxItems: 200
          title: Restrictions
          default: []
      additionalProperties: false
      type: object
      required:
      - method
      - shocks
      title: Restrictions
      description: Keeps the rotations whose responses have the stated zeros, signs and bounds.
    Run:
      properties:
        id:
          type: string
          title: Id
        status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
          title: Status
        kind:
          type: string
          title: Kind
        progress:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Progress
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why it failed.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
          examples:
          - gas@3
        spec:
          additionalProperties: true
          type: object
          title: Spec
          description: As submitted, with defaults filled in.
        seed:
          type: integer
          title: Seed
        software_version:
          type: string
          title: Software Version
        attempts:
          type: integer
          title: Attempts
          description: Above 1 when a worker died under it.
        results:
          additionalProperties:
            type: string
          type: object
          title: Results
          description: Links by name, once it has succeeded.
        created_at:
          type: string
          format: date-time
          title: Created At
        started_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started At
        finished_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished At
      type: object
      required:
      - id
      - status
      - kind
      - progress
      - error
      - warnings
      - dataset
      - spec
      - seed
      - software_version
      - attempts
      - results
      - created_at
      - started_at
      - finished_at
      title: Run
      description: One estimation. Its dataset version, spec, seed and software version fix its numbers.
    RunRequest:
      properties:
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}(@[0-9]{1,9})?$
            examples:
            - gas
          - type: 'null'
          title: Dataset
          description: A name for its newest version, or `name@version`. Some kinds need none.
        spec:
          oneOf:
          - $ref: '#/components/schemas/SvarSpec'
          title: Spec
          discriminator:
            propertyName: kind
            mapping:
              svar: '#/components/schemas/SvarSpec'
        seed:
          anyOf:
          - type: integer
            exclusiveMaximum: 9007199254740992.0
            minimum: 0.0
          - type: 'null'
          title: Seed
          description: Chosen at random and returned, if omitted.
      additionalProperties: false
      type: object
      required:
      - spec
      title: RunRequest
    SampleUsed:
      properties:
        start:
          type: string
          title: Start
          description: The first row used, initial lags included.
        end:
          type: string
          title: End
        observations:
          type: integer
          title: Observations
          description: The rows that the model explains, which leaves out initial lags.
        first_fitted:
          type: string
          title: First Fitted
          description: The first of those rows.
        frequency:
          type: string
          enum:
          - daily
          - weekly
          - monthly
          - quarterly
          - annual
          title: Frequency
      type: object
      required:
      - start
      - end
      - observations
      - first_fitted
      - frequency
      title: SampleUsed
    Scale:
      properties:
        shock:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Shock
          description: May be left out when only one shock is named.
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
        size:
          type: number
          title: Size
      additionalProperties: false
      type: object
      required:
      - variable
      - size
      title: Scale
      description: Report a shock in units that move a variable by a stated amount on impact.
    Series:
      properties:
        variable:
          anyOf:
          - type: string
          - type: 'null'
          title: Variable
        shock:
          anyOf:
          - type: string
          - type: 'null'
          title: Shock
        point:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Point
          description: From the one model that `estimator` names.
        median:
          anyOf:
          - items:
              anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
          title: Median
          description: Pointwise, so no single model need follow it. Null without draws.
        bands:
          items:
            $ref: '#/components/schemas/Band'
          type: array
          title: Bands
      type: object
      required:
      - variable
      - shock
      - point
      - median
      - bands
      title: Series
    SignRestriction:
      properties:
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        horizons:
          items:
            type: integer
            maximum: 600.0
            minimum: 0.0
          type: array
          maxItems: 601
          minItems: 1
          title: Horizons
          description: It must hold at each of these. 0 is impact.
          default:
          - 0
        cumulative:
          type: boolean
          title: Cumulative
          description: Restrict the sum of the responses up to each horizon.
          default: false
        type:
          type: string
          const: sign
          title: Type
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
        sign:
          type: string
          enum:
          - +
          - '-'
          title: Sign
      additionalProperties: false
      type: object
      required:
      - shock
      - type
      - variable
      - sign
      title: SignRestriction
    Span:
      properties:
        start:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: Start
          description: The first row used, initial lags included. By default, the first that all variables
            have.
        end:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: End
          description: The last row used. By default, the last that all variables have.
      additionalProperties: false
      type: object
      title: Span
    Summary:
      properties:
        kind:
          type: string
          title: Kind
        sample:
          anyOf:
          - $ref: '#/components/schemas/SampleUsed'
          - type: 'null'
          description: Null when the model used no data.
        parameters:
          additionalProperties:
            $ref: '#/components/schemas/Parameter'
          type: object
          title: Parameters
        statistics:
          additionalProperties:
            anyOf:
            - type: integer
            - type: number
            - type: 'null'
          type: object
          title: Statistics
          examples:
          - effective_draws: 430.2
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - kind
      - sample
      - parameters
      - statistics
      - warnings
      title: Summary
    SvarSpec:
      properties:
        kind:
          type: string
          const: svar
          title: Kind
        variables:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 20
          minItems: 1
          title: Variables
        exogenous:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 50
          title: Exogenous
          description: Enter every equation at the same date; use lag() for earlier ones.
          default: []
        deterministic:
          $ref: '#/components/schemas/Deterministic'
          default:
            constant: true
            trend: false
            seasonal: false
            events: []
            broken_trends: []
        sample:
          $ref: '#/components/schemas/Span'
          default: {}
        lags:
          type: integer
          maximum: 120.0
          minimum: 1.0
          title: Lags
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          description: The last horizon of responses and variance shares.
          default: 24
        identification:
          oneOf:
          - $ref: '#/components/schemas/Recursive'
          - $ref: '#/components/schemas/Restrictions'
          title: Identification
          default:
            method: recursive
            shocks: []
          discriminator:
            propertyName: method
            mapping:
              recursive: '#/components/schemas/Recursive'
              restrictions: '#/components/schemas/Restrictions'
        inference:
          oneOf:
          - $ref: '#/components/schemas/Bayes'
          - $ref: '#/components/schemas/Ols'
          - $ref: '#/components/schemas/Bootstrap'
          title: Inference
          default:
            target_effective_draws: 2000
            rotation_budget: 200000000
            method: bayes
            prior:
              type: flat
          discriminator:
            propertyName: method
            mapping:
              bayes: '#/components/schemas/Bayes'
              bootstrap: '#/components/schemas/Bootstrap'
              ols: '#/components/schemas/Ols'
      additionalProperties: false
      type: object
      required:
      - kind
      - variables
      - lags
      title: SvarSpec
      description: A structural vector autoregression.
    Variable:
      properties:
        name:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Name
        formula:
          type: string
          maxLength: 1000
          title: Formula
          description: Over the dataset's columns. By default, the column of the same name.
          default: ''
      additionalProperties: false
      type: object
      required:
      - name
      title: Variable
