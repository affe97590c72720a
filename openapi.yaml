openapi: 3.1.0
info:
  title: Shockwell
  description: 'Tells other systems what moved an energy market. Upload a dataset, post a spec, read the
    results.


    Errors are RFC 9457 problems with a stable `code`. Dates are `1993-11`, `1993-Q4`, `1993` or ISO

    days. A number that is not finite is null. Once an API key has been made, requests need one.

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
      - name: frequency
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - daily
            - weekly
            - monthly
            - quarterly
            - annual
            type: string
          - type: 'null'
          description: Of the rows; with `aggregate`, of the result.
          title: Frequency
        description: Of the rows; with `aggregate`, of the result.
      - name: aggregate
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - mean
            - sum
            - last
            type: string
          - type: 'null'
          description: 'Turn finer rows into `frequency`: by default the dataset''s in a PATCH, else monthly.'
          title: Aggregate
        description: 'Turn finer rows into `frequency`: by default the dataset''s in a PATCH, else monthly.'
      - name: gaps
        in: query
        required: false
        schema:
          enum:
          - refuse
          - missing
          type: string
          description: 'When a period has no row, or a row too few cells: refuse, or take them as missing.'
          default: refuse
          title: Gaps
        description: 'When a period has no row, or a row too few cells: refuse, or take them as missing.'
      - name: columns
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: Keep only these, with commas between.
          title: Columns
        description: Keep only these, with commas between.
      - name: rename
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: Pairs like `value:wti`, with commas between.
          title: Rename
        description: Pairs like `value:wti`, with commas between.
      - name: encoding
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: By default a byte-order mark decides, then UTF-8, then Windows-1252.
          title: Encoding
        description: By default a byte-order mark decides, then UTF-8, then Windows-1252.
      - name: delimiter
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - ','
            - ;
            - '|'
            - tab
            type: string
          - type: 'null'
          title: Delimiter
      - name: decimal
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - .
            - ','
            type: string
          - type: 'null'
          title: Decimal
      - name: date_order
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - dmy
            - mdy
            type: string
          - type: 'null'
          title: Date Order
      - name: sheet
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Sheet
      - name: header_row
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 10000000
            minimum: 1
          - type: 'null'
          description: The line that holds the headings, from 1.
          title: Header Row
        description: The line that holds the headings, from 1.
      - name: last_row
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 10000000
            minimum: 1
          - type: 'null'
          description: Ignore the lines after this one, such as totals.
          title: Last Row
        description: Ignore the lines after this one, such as totals.
      - name: date_column
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Date Column
      - name: entity
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: 'Makes a panel: the column that says whose each row is, such as an oil field''s
            name. In a

            PATCH, the dataset''s by default.'
          title: Entity
        description: 'Makes a panel: the column that says whose each row is, such as an oil field''s name.
          In a

          PATCH, the dataset''s by default.'
      - name: every_entity
        in: query
        required: false
        schema:
          type: boolean
          description: 'In a PATCH of a panel: the file has one row for each date, whose values all entities
            get.'
          default: false
          title: Every Entity
        description: 'In a PATCH of a panel: the file has one row for each date, whose values all entities
          get.'
      - name: series_column
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: In a long layout, the column that says which series a row belongs to.
          title: Series Column
        description: In a long layout, the column that says which series a row belongs to.
      - name: value_column
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: In a long layout, the column with the numbers.
          title: Value Column
        description: In a long layout, the column with the numbers.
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
    patch:
      tags:
      - datasets
      summary: Patch Dataset
      description: Merge new or revised rows and columns by entity and date. Empty cells change nothing.
      operationId: patch_dataset
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: frequency
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - daily
            - weekly
            - monthly
            - quarterly
            - annual
            type: string
          - type: 'null'
          description: Of the rows; with `aggregate`, of the result.
          title: Frequency
        description: Of the rows; with `aggregate`, of the result.
      - name: aggregate
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - mean
            - sum
            - last
            type: string
          - type: 'null'
          description: 'Turn finer rows into `frequency`: by default the dataset''s in a PATCH, else monthly.'
          title: Aggregate
        description: 'Turn finer rows into `frequency`: by default the dataset''s in a PATCH, else monthly.'
      - name: gaps
        in: query
        required: false
        schema:
          enum:
          - refuse
          - missing
          type: string
          description: 'When a period has no row, or a row too few cells: refuse, or take them as missing.'
          default: refuse
          title: Gaps
        description: 'When a period has no row, or a row too few cells: refuse, or take them as missing.'
      - name: columns
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: Keep only these, with commas between.
          title: Columns
        description: Keep only these, with commas between.
      - name: rename
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: Pairs like `value:wti`, with commas between.
          title: Rename
        description: Pairs like `value:wti`, with commas between.
      - name: encoding
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: By default a byte-order mark decides, then UTF-8, then Windows-1252.
          title: Encoding
        description: By default a byte-order mark decides, then UTF-8, then Windows-1252.
      - name: delimiter
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - ','
            - ;
            - '|'
            - tab
            type: string
          - type: 'null'
          title: Delimiter
      - name: decimal
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - .
            - ','
            type: string
          - type: 'null'
          title: Decimal
      - name: date_order
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - dmy
            - mdy
            type: string
          - type: 'null'
          title: Date Order
      - name: sheet
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Sheet
      - name: header_row
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 10000000
            minimum: 1
          - type: 'null'
          description: The line that holds the headings, from 1.
          title: Header Row
        description: The line that holds the headings, from 1.
      - name: last_row
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 10000000
            minimum: 1
          - type: 'null'
          description: Ignore the lines after this one, such as totals.
          title: Last Row
        description: Ignore the lines after this one, such as totals.
      - name: date_column
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Date Column
      - name: entity
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: 'Makes a panel: the column that says whose each row is, such as an oil field''s
            name. In a

            PATCH, the dataset''s by default.'
          title: Entity
        description: 'Makes a panel: the column that says whose each row is, such as an oil field''s name.
          In a

          PATCH, the dataset''s by default.'
      - name: every_entity
        in: query
        required: false
        schema:
          type: boolean
          description: 'In a PATCH of a panel: the file has one row for each date, whose values all entities
            get.'
          default: false
          title: Every Entity
        description: 'In a PATCH of a panel: the file has one row for each date, whose values all entities
          get.'
      - name: series_column
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: In a long layout, the column that says which series a row belongs to.
          title: Series Column
        description: In a long layout, the column that says which series a row belongs to.
      - name: value_column
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          description: In a long layout, the column with the numbers.
          title: Value Column
        description: In a long layout, the column with the numbers.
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - datasets
      summary: Delete Dataset
      description: Delete every version. Refused while runs or models use it, unless `force` deletes them.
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
      - name: entity
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
          description: Of a panel, only its rows.
          title: Entity
        description: Of a panel, only its rows.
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/datasets/{name}/diagnostics:
    get:
      tags:
      - datasets
      summary: Diagnose Columns
      description: A run's diagnostics before any run, on the columns that `variable` names, or on all.
      operationId: diagnose_columns
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
      - name: test
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 50
          description: Only these tests. Repeatable.
          default: []
          title: Test
        description: Only these tests. Repeatable.
      - name: variable
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only tests on these variables, and those on the whole system. Repeatable.
          default: []
          title: Variable
        description: Only tests on these variables, and those on the whole system. Repeatable.
      - name: test_lags
        in: query
        required: false
        schema:
          type: array
          items:
            type: integer
            maximum: 120
            minimum: 1
          maxItems: 10
          description: For tests of autocorrelation and ARCH. Repeatable.
          default:
          - 1
          - 5
          - 12
          - 14
          title: Test Lags
        description: For tests of autocorrelation and ARCH. Repeatable.
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          title: Version
      - name: start
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: Start
      - name: end
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: End
      - name: lags
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 120
            minimum: 1
          - enum:
            - aic
            - bic
            - hq
            type: string
          default: aic
          title: Lags
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Diagnostics'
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
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - datasets
      summary: Diagnose Spec
      description: The same for an `svar` spec, with its formulas and deterministic terms. Stores nothing.
      operationId: diagnose_spec
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
      - name: test
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 50
          description: Only these tests. Repeatable.
          default: []
          title: Test
        description: Only these tests. Repeatable.
      - name: variable
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only tests on these variables, and those on the whole system. Repeatable.
          default: []
          title: Variable
        description: Only tests on these variables, and those on the whole system. Repeatable.
      - name: test_lags
        in: query
        required: false
        schema:
          type: array
          items:
            type: integer
            maximum: 120
            minimum: 1
          maxItems: 10
          description: For tests of autocorrelation and ARCH. Repeatable.
          default:
          - 1
          - 5
          - 12
          - 14
          title: Test Lags
        description: For tests of autocorrelation and ARCH. Repeatable.
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          title: Version
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SvarSpec'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Diagnostics'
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
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/datasets/{name}/feed:
    put:
      tags:
      - datasets
      summary: Put Feed
      description: Declare columns as FRED or EIA series. The dataset need not exist yet; nothing is fetched.
      operationId: put_feed
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Feed'
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '200':
          description: Replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
    get:
      tags:
      - datasets
      summary: Get Feed
      description: The declared series.
      operationId: get_feed
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - datasets
      summary: Delete Feed
      description: Stop refreshing. The data stay.
      operationId: delete_feed
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/datasets/{name}/refresh:
    post:
      tags:
      - datasets
      summary: Refresh Dataset
      description: Fetch every declared series now. If one fails, the reply is a 502 and nothing changes.
      operationId: refresh_dataset
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          description: Queued; see `Location`.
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
      - name: model
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Model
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/response_shares:
    get:
      tags:
      - results
      summary: Shares of the squared response
      description: Each shock's share of a variable's squared responses at horizon h alone, not cumulated.
      operationId: get_run_response_shares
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
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/attribution:
    get:
      tags:
      - results
      summary: Attribution
      description: Each shock's and each group's part in a variable's change between two dates.
      operationId: get_run_attribution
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
          - svg
          - png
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
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
      - name: start
        in: query
        required: true
        schema:
          type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          title: Start
      - name: end
        in: query
        required: true
        schema:
          type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          title: End
      - name: group
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            maxLength: 1000
          maxItems: 20
          description: Sources to report together, with commas between, such as `activity,demand`. Repeatable.
          default: []
          title: Group
        description: Sources to report together, with commas between, such as `activity,demand`. Repeatable.
      - name: itemise
        in: query
        required: false
        schema:
          type: boolean
          description: Split `baseline` into its parts.
          default: false
          title: Itemise
        description: Split `baseline` into its parts.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attribution'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/counterfactual:
    get:
      tags:
      - results
      summary: Counterfactual paths
      description: 'Each variable as `observed`, and as `counterfactual`: without some shocks from a date
        on.'
      operationId: get_run_counterfactual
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
          - svg
          - png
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
        required: true
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          minItems: 1
          maxItems: 100
          description: The shocks to switch off. Repeatable.
          title: Shock
        description: The shocks to switch off. Repeatable.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum each draw along the axis before taking medians and bands.
          default: false
          title: Cumulative
        description: Sum each draw along the axis before taking medians and bands.
      - name: start
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          description: The first date without them. By default, the first with shocks.
          title: Start
        description: The first date without them. By default, the first with shocks.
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/elasticity:
    get:
      tags:
      - results
      summary: Elasticities
      description: For each shock, the `response` at each horizon divided by the impact on `per`.
      operationId: get_run_elasticity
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
          - svg
          - png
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
      - name: response
        in: query
        required: true
        schema:
          type: string
          pattern: ^([A-Za-z][A-Za-z0-9_]{0,63}|[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?(,[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?){0,19})$
          description: A variable, or a weighted sum such as `production:1,stocks:-0.05`.
          title: Response
        description: A variable, or a weighted sum such as `production:1,stocks:-0.05`.
      - name: per
        in: query
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Per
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
      - name: versus
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          description: Subtract this shock's elasticity, and add `probability_positive`.
          title: Versus
        description: Subtract this shock's elasticity, and add `probability_positive`.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum the response over horizons, as for a variable in differences.
          default: false
          title: Cumulative
        description: Sum the response over horizons, as for a variable in differences.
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/reaction:
    get:
      tags:
      - results
      summary: Dynamic elasticity
      description: How `response` follows a lasting unit rise in `per`, by its own structural equation.
      operationId: get_run_reaction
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
          - svg
          - png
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
      - name: response
        in: query
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Response
      - name: per
        in: query
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Per
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: 'For a `response` in differences and a `per` in levels: the reaction of its sum.'
          default: false
          title: Cumulative
        description: 'For a `response` in differences and a `per` in levels: the reaction of its sum.'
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/spectrum:
    get:
      tags:
      - results
      summary: Spectrum
      description: Each shock's part in a variable's variance, by frequency in radians or by band.
      operationId: get_run_spectrum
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
          - svg
          - png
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
          description: 'For variables in differences: the spectrum of their sums.'
          default: false
          title: Cumulative
        description: 'For variables in differences: the spectrum of their sums.'
      - name: measure
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - density
            - share
            - band_share
            type: string
          - type: 'null'
          description: '`density`, the default: each shock''s part of the spectral density, and the whole
            with a

            null shock. `share`: its share by frequency. `band_share`: its share over bands of periods.'
          title: Measure
        description: '`density`, the default: each shock''s part of the spectral density, and the whole
          with a

          null shock. `share`: its share by frequency. `band_share`: its share over bands of periods.'
      - name: periods
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[0-9]{1,6}(\.[0-9]{1,6})?-[0-9]{1,6}(\.[0-9]{1,6})?$
          maxItems: 10
          description: 'A band, from its shortest to its longest cycle in rows of the data. Repeatable,
            and implies

            `band_share`, whose default bands are the business cycle and the cycles within a year.'
          examples:
          - - 18-96
          default: []
          title: Periods
        description: 'A band, from its shortest to its longest cycle in rows of the data. Repeatable,
          and implies

          `band_share`, whose default bands are the business cycle and the cycles within a year.'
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/forecast:
    get:
      tags:
      - results
      summary: Forecast
      description: Dated paths past the sample. Bands hold parameter and shock uncertainty.
      operationId: get_run_forecast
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
          - svg
          - png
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
      - name: steps
        in: query
        required: false
        schema:
          type: integer
          maximum: 240
          minimum: 1
          default: 12
          title: Steps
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
      - name: units
        in: query
        required: false
        schema:
          enum:
          - model
          - original
          type: string
          description: '`original` undoes logs, differences and constants, as far as each formula allows.'
          default: model
          title: Units
        description: '`original` undoes logs, differences and constants, as far as each formula allows.'
      - name: exogenous
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            maxLength: 6000
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?(,-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?)*$
          maxItems: 50
          description: 'A future path such as `heating:10,-5,0`, or one value for all steps. Repeatable.
            By default

            the dataset''s rows past the sample are used.'
          default: []
          title: Exogenous
        description: 'A future path such as `heating:10,-5,0`, or one value for all steps. Repeatable.
          By default

          the dataset''s rows past the sample are used.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Forecast'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/scenarios:
    post:
      tags:
      - results
      summary: Scenario
      description: A forecast that meets given paths of variables or shocks, and how plausible it is.
        It changes nothing, and the same body gives the same answer.
      operationId: post_run_scenarios
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Scenario'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Forecast'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/backtest:
    get:
      tags:
      - results
      summary: Backtest
      description: Errors and band coverage of forecasts from expanding windows, against a random walk.
      operationId: get_run_backtest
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
      - name: steps
        in: query
        required: false
        schema:
          type: integer
          maximum: 60
          minimum: 1
          default: 12
          title: Steps
      - name: origins
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 240
            minimum: 1
          - type: 'null'
          description: How many of the last rows are forecast from. By default a fifth of the sample,
            up to 60.
          title: Origins
        description: How many of the last rows are forecast from. By default a fifth of the sample, up
          to 60.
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
          default:
          - 0.68
          - 0.9
          title: Level
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Backtest'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/transition:
    get:
      tags:
      - results
      summary: Transition
      description: 'By year, the path to a new steady state: changes in percent, and shares as fractions.'
      operationId: get_run_transition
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
          - svg
          - png
          type: string
          default: json
          title: Format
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/sensitivity:
    get:
      tags:
      - results
      summary: Sensitivity
      description: How each estimate depends on each moment of the data, and the model's moments on it.
      operationId: get_run_sensitivity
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
                $ref: '#/components/schemas/Sensitivity'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/runs/{id}/diagnostics:
    get:
      tags:
      - results
      summary: Diagnostics
      description: Tests of the data and of the model's fit.
      operationId: get_run_diagnostics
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
      - name: test
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 50
          description: Only these tests. Repeatable.
          default: []
          title: Test
        description: Only these tests. Repeatable.
      - name: variable
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only tests on these variables, and those on the whole system. Repeatable.
          default: []
          title: Variable
        description: Only tests on these variables, and those on the whole system. Repeatable.
      - name: test_lags
        in: query
        required: false
        schema:
          type: array
          items:
            type: integer
            maximum: 120
            minimum: 1
          maxItems: 10
          description: For tests of autocorrelation and ARCH. Repeatable.
          default:
          - 1
          - 5
          - 12
          - 14
          title: Test Lags
        description: For tests of autocorrelation and ARCH. Repeatable.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Diagnostics'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/runs/{id}/report:
    get:
      tags:
      - results
      summary: Report
      description: 'One self-contained HTML page: findings, warnings, charts and how to reproduce them.'
      operationId: get_run_report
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
            text/html:
              schema:
                type: string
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/runs/{id}/revision:
    get:
      tags:
      - results
      summary: Get Run Revision
      description: What changed since the run `against`, by default the model's previous good run.
      operationId: get_run_revision
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Id
      - name: against
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Against
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/studies:
    post:
      tags:
      - studies
      summary: Create Study
      description: Check every variation, and queue a run for each.
      operationId: create_study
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
              $ref: '#/components/schemas/StudyRequest'
      responses:
        '202':
          description: Queued; see `Location`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    get:
      tags:
      - studies
      summary: List Studies
      description: Studies, newest first.
      operationId: list_studies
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
                $ref: '#/components/schemas/Page_Study_'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/studies/{id}:
    get:
      tags:
      - studies
      summary: Get Study
      description: A study and the state of each variation.
      operationId: get_study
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
                $ref: '#/components/schemas/Study'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - studies
      summary: Delete Study
      description: Delete a study and its runs.
      operationId: delete_study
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/studies/{id}/cancel:
    post:
      tags:
      - studies
      summary: Cancel Study
      description: Stop the variations that have not ended.
      operationId: cancel_study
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
                $ref: '#/components/schemas/Study'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/studies/{id}/summary:
    get:
      tags:
      - studies
      summary: Summary
      description: For each variation, with the range across them. The sample, parameters, statistics
        and warnings.
      operationId: get_study_summary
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
                $ref: '#/components/schemas/Comparison_Summary_'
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
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/irf:
    get:
      tags:
      - studies
      summary: Impulse responses
      description: For each variation, with the range across them. Each variable's response to each named
        shock. Horizon 0 is impact. Shocks are one standard deviation unless the spec scales them.
      operationId: get_study_irf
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
          - svg
          - png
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
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/fevd:
    get:
      tags:
      - studies
      summary: Variance shares
      description: For each variation, with the range across them. Each shock's share of a variable's
        forecast error variance, counting responses 0 to h.
      operationId: get_study_fevd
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
          - svg
          - png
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
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/response_shares:
    get:
      tags:
      - studies
      summary: Shares of the squared response
      description: For each variation, with the range across them. Each shock's share of a variable's
        squared responses at horizon h alone, not cumulated.
      operationId: get_study_response_shares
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
          - svg
          - png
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
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/decomposition:
    get:
      tags:
      - studies
      summary: Historical decomposition
      description: For each variation, with the range across them. By date, how far each shock moved each
        variable. A variable's `point` series add up to its data.
      operationId: get_study_decomposition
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
          - svg
          - png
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
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/shocks:
    get:
      tags:
      - studies
      summary: Structural shocks
      description: For each variation, with the range across them. The named shocks by date, in standard
        deviations or in units of their stated scale.
      operationId: get_study_shocks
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
          - svg
          - png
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
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/attribution:
    get:
      tags:
      - studies
      summary: Attribution
      description: For each variation, with the range across them. Each shock's and each group's part
        in a variable's change between two dates.
      operationId: get_study_attribution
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
          - svg
          - png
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
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
      - name: start
        in: query
        required: true
        schema:
          type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          title: Start
      - name: end
        in: query
        required: true
        schema:
          type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          title: End
      - name: group
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            maxLength: 1000
          maxItems: 20
          description: Sources to report together, with commas between, such as `activity,demand`. Repeatable.
          default: []
          title: Group
        description: Sources to report together, with commas between, such as `activity,demand`. Repeatable.
      - name: itemise
        in: query
        required: false
        schema:
          type: boolean
          description: Split `baseline` into its parts.
          default: false
          title: Itemise
        description: Split `baseline` into its parts.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Attribution_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/counterfactual:
    get:
      tags:
      - studies
      summary: Counterfactual paths
      description: 'For each variation, with the range across them. Each variable as `observed`, and as
        `counterfactual`: without some shocks from a date on.'
      operationId: get_study_counterfactual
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
          - svg
          - png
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
        required: true
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          minItems: 1
          maxItems: 100
          description: The shocks to switch off. Repeatable.
          title: Shock
        description: The shocks to switch off. Repeatable.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum each draw along the axis before taking medians and bands.
          default: false
          title: Cumulative
        description: Sum each draw along the axis before taking medians and bands.
      - name: start
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          description: The first date without them. By default, the first with shocks.
          title: Start
        description: The first date without them. By default, the first with shocks.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/elasticity:
    get:
      tags:
      - studies
      summary: Elasticities
      description: For each variation, with the range across them. For each shock, the `response` at each
        horizon divided by the impact on `per`.
      operationId: get_study_elasticity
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
          - svg
          - png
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
      - name: response
        in: query
        required: true
        schema:
          type: string
          pattern: ^([A-Za-z][A-Za-z0-9_]{0,63}|[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?(,[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?){0,19})$
          description: A variable, or a weighted sum such as `production:1,stocks:-0.05`.
          title: Response
        description: A variable, or a weighted sum such as `production:1,stocks:-0.05`.
      - name: per
        in: query
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Per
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
      - name: versus
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          description: Subtract this shock's elasticity, and add `probability_positive`.
          title: Versus
        description: Subtract this shock's elasticity, and add `probability_positive`.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum the response over horizons, as for a variable in differences.
          default: false
          title: Cumulative
        description: Sum the response over horizons, as for a variable in differences.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/reaction:
    get:
      tags:
      - studies
      summary: Dynamic elasticity
      description: For each variation, with the range across them. How `response` follows a lasting unit
        rise in `per`, by its own structural equation.
      operationId: get_study_reaction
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
          - svg
          - png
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
      - name: response
        in: query
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Response
      - name: per
        in: query
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Per
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: 'For a `response` in differences and a `per` in levels: the reaction of its sum.'
          default: false
          title: Cumulative
        description: 'For a `response` in differences and a `per` in levels: the reaction of its sum.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/spectrum:
    get:
      tags:
      - studies
      summary: Spectrum
      description: For each variation, with the range across them. Each shock's part in a variable's variance,
        by frequency in radians or by band.
      operationId: get_study_spectrum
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
          - svg
          - png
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
          description: 'For variables in differences: the spectrum of their sums.'
          default: false
          title: Cumulative
        description: 'For variables in differences: the spectrum of their sums.'
      - name: measure
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - density
            - share
            - band_share
            type: string
          - type: 'null'
          description: '`density`, the default: each shock''s part of the spectral density, and the whole
            with a

            null shock. `share`: its share by frequency. `band_share`: its share over bands of periods.'
          title: Measure
        description: '`density`, the default: each shock''s part of the spectral density, and the whole
          with a

          null shock. `share`: its share by frequency. `band_share`: its share over bands of periods.'
      - name: periods
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[0-9]{1,6}(\.[0-9]{1,6})?-[0-9]{1,6}(\.[0-9]{1,6})?$
          maxItems: 10
          description: 'A band, from its shortest to its longest cycle in rows of the data. Repeatable,
            and implies

            `band_share`, whose default bands are the business cycle and the cycles within a year.'
          examples:
          - - 18-96
          default: []
          title: Periods
        description: 'A band, from its shortest to its longest cycle in rows of the data. Repeatable,
          and implies

          `band_share`, whose default bands are the business cycle and the cycles within a year.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/forecast:
    get:
      tags:
      - studies
      summary: Forecast
      description: For each variation, with the range across them. Dated paths past the sample. Bands
        hold parameter and shock uncertainty.
      operationId: get_study_forecast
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
          - svg
          - png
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
      - name: steps
        in: query
        required: false
        schema:
          type: integer
          maximum: 240
          minimum: 1
          default: 12
          title: Steps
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
      - name: units
        in: query
        required: false
        schema:
          enum:
          - model
          - original
          type: string
          description: '`original` undoes logs, differences and constants, as far as each formula allows.'
          default: model
          title: Units
        description: '`original` undoes logs, differences and constants, as far as each formula allows.'
      - name: exogenous
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            maxLength: 6000
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?(,-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?)*$
          maxItems: 50
          description: 'A future path such as `heating:10,-5,0`, or one value for all steps. Repeatable.
            By default

            the dataset''s rows past the sample are used.'
          default: []
          title: Exogenous
        description: 'A future path such as `heating:10,-5,0`, or one value for all steps. Repeatable.
          By default

          the dataset''s rows past the sample are used.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Forecast_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/backtest:
    get:
      tags:
      - studies
      summary: Backtest
      description: For each variation, with the range across them. Errors and band coverage of forecasts
        from expanding windows, against a random walk.
      operationId: get_study_backtest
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
      - name: steps
        in: query
        required: false
        schema:
          type: integer
          maximum: 60
          minimum: 1
          default: 12
          title: Steps
      - name: origins
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 240
            minimum: 1
          - type: 'null'
          description: How many of the last rows are forecast from. By default a fifth of the sample,
            up to 60.
          title: Origins
        description: How many of the last rows are forecast from. By default a fifth of the sample, up
          to 60.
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
          default:
          - 0.68
          - 0.9
          title: Level
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Backtest_'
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
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/transition:
    get:
      tags:
      - studies
      summary: Transition
      description: 'For each variation, with the range across them. By year, the path to a new steady
        state: changes in percent, and shares as fractions.'
      operationId: get_study_transition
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
          - svg
          - png
          type: string
          default: json
          title: Format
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
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Curves_'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/sensitivity:
    get:
      tags:
      - studies
      summary: Sensitivity
      description: For each variation, with the range across them. How each estimate depends on each moment
        of the data, and the model's moments on it.
      operationId: get_study_sensitivity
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
                $ref: '#/components/schemas/Comparison_Sensitivity_'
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
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/studies/{id}/diagnostics:
    get:
      tags:
      - studies
      summary: Diagnostics
      description: For each variation, with the range across them. Tests of the data and of the model's
        fit.
      operationId: get_study_diagnostics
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
      - name: test
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 50
          description: Only these tests. Repeatable.
          default: []
          title: Test
        description: Only these tests. Repeatable.
      - name: variable
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only tests on these variables, and those on the whole system. Repeatable.
          default: []
          title: Variable
        description: Only tests on these variables, and those on the whole system. Repeatable.
      - name: test_lags
        in: query
        required: false
        schema:
          type: array
          items:
            type: integer
            maximum: 120
            minimum: 1
          maxItems: 10
          description: For tests of autocorrelation and ARCH. Repeatable.
          default:
          - 1
          - 5
          - 12
          - 14
          title: Test Lags
        description: For tests of autocorrelation and ARCH. Repeatable.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Diagnostics_'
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
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}:
    put:
      tags:
      - models
      summary: Put Model
      description: Save a model, after checking its spec against today's data. This starts no run.
      operationId: put_model
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ModelDefinition'
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Model'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '200':
          description: Replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Model'
    get:
      tags:
      - models
      summary: Get Model
      description: A model's definition and its next slot.
      operationId: get_model
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Model'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - models
      summary: Delete Model
      description: Delete a model and its deliveries. Its runs stay.
      operationId: delete_model
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models:
    get:
      tags:
      - models
      summary: List Models
      description: Models, by name.
      operationId: list_models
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
                $ref: '#/components/schemas/Page_Model_'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/pause:
    post:
      tags:
      - models
      summary: Pause Model
      description: Stop the schedule and `on_new_data`.
      operationId: pause_model
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Model'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/resume:
    post:
      tags:
      - models
      summary: Resume Model
      description: Go on from the next slot or version. Those that passed while paused are not made up.
      operationId: resume_model
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Model'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/runs:
    post:
      tags:
      - models
      summary: Run Model
      description: Run now, on the dataset as it stands.
      operationId: run_model
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
      responses:
        '202':
          description: Queued; see `Location`.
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    get:
      tags:
      - models
      summary: List Model Runs
      description: The model's runs, newest first.
      operationId: list_model_runs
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/latest:
    get:
      tags:
      - models
      summary: Get Latest
      description: The newest run that succeeded and passed the gates, and how stale it is.
      operationId: get_latest
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Latest'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/deliveries:
    get:
      tags:
      - models
      summary: List Deliveries
      description: The webhook's deliveries, newest first.
      operationId: list_deliveries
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
                $ref: '#/components/schemas/Page_Delivery_'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/deliveries/{id}:
    get:
      tags:
      - models
      summary: Get Delivery
      description: A delivery and its attempts.
      operationId: get_delivery
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
                $ref: '#/components/schemas/Delivery'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - models
      summary: Delete Delivery
      description: Forget a delivery, and stop trying.
      operationId: delete_delivery
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/deliveries/{id}/retry:
    post:
      tags:
      - models
      summary: Retry Delivery
      description: Send it again now, to the model's present URL.
      operationId: retry_delivery
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
                $ref: '#/components/schemas/Delivery'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security: []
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security: []
  /metrics:
    get:
      tags:
      - operations
      summary: Get Metrics
      description: 'For Prometheus: the queue, run times, failures, each model''s staleness, and webhooks.'
      operationId: get_metrics
      responses:
        '200':
          description: Successful Response
          content:
            text/plain:
              schema:
                type: string
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /:
    get:
      tags:
      - operations
      summary: Get Front Page
      description: The models and the newest runs, for people.
      operationId: get_front_page
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema:
                type: string
        '422':
          description: The request is refused, and nothing is stored.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/latest/summary:
    get:
      tags:
      - latest results
      summary: Summary
      description: The sample, parameters, statistics and warnings.
      operationId: get_latest_summary
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/irf:
    get:
      tags:
      - latest results
      summary: Impulse responses
      description: Each variable's response to each named shock. Horizon 0 is impact. Shocks are one standard
        deviation unless the spec scales them.
      operationId: get_latest_irf
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/fevd:
    get:
      tags:
      - latest results
      summary: Variance shares
      description: Each shock's share of a variable's forecast error variance, counting responses 0 to
        h.
      operationId: get_latest_fevd
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/response_shares:
    get:
      tags:
      - latest results
      summary: Shares of the squared response
      description: Each shock's share of a variable's squared responses at horizon h alone, not cumulated.
      operationId: get_latest_response_shares
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/decomposition:
    get:
      tags:
      - latest results
      summary: Historical decomposition
      description: By date, how far each shock moved each variable. A variable's `point` series add up
        to its data.
      operationId: get_latest_decomposition
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/shocks:
    get:
      tags:
      - latest results
      summary: Structural shocks
      description: The named shocks by date, in standard deviations or in units of their stated scale.
      operationId: get_latest_shocks
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/attribution:
    get:
      tags:
      - latest results
      summary: Attribution
      description: Each shock's and each group's part in a variable's change between two dates.
      operationId: get_latest_attribution
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
      - name: start
        in: query
        required: true
        schema:
          type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          title: Start
      - name: end
        in: query
        required: true
        schema:
          type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          title: End
      - name: group
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            maxLength: 1000
          maxItems: 20
          description: Sources to report together, with commas between, such as `activity,demand`. Repeatable.
          default: []
          title: Group
        description: Sources to report together, with commas between, such as `activity,demand`. Repeatable.
      - name: itemise
        in: query
        required: false
        schema:
          type: boolean
          description: Split `baseline` into its parts.
          default: false
          title: Itemise
        description: Split `baseline` into its parts.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attribution'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/counterfactual:
    get:
      tags:
      - latest results
      summary: Counterfactual paths
      description: 'Each variable as `observed`, and as `counterfactual`: without some shocks from a date
        on.'
      operationId: get_latest_counterfactual
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
        required: true
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          minItems: 1
          maxItems: 100
          description: The shocks to switch off. Repeatable.
          title: Shock
        description: The shocks to switch off. Repeatable.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum each draw along the axis before taking medians and bands.
          default: false
          title: Cumulative
        description: Sum each draw along the axis before taking medians and bands.
      - name: start
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          description: The first date without them. By default, the first with shocks.
          title: Start
        description: The first date without them. By default, the first with shocks.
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/elasticity:
    get:
      tags:
      - latest results
      summary: Elasticities
      description: For each shock, the `response` at each horizon divided by the impact on `per`.
      operationId: get_latest_elasticity
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
      - name: response
        in: query
        required: true
        schema:
          type: string
          pattern: ^([A-Za-z][A-Za-z0-9_]{0,63}|[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?(,[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?){0,19})$
          description: A variable, or a weighted sum such as `production:1,stocks:-0.05`.
          title: Response
        description: A variable, or a weighted sum such as `production:1,stocks:-0.05`.
      - name: per
        in: query
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Per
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
      - name: versus
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          description: Subtract this shock's elasticity, and add `probability_positive`.
          title: Versus
        description: Subtract this shock's elasticity, and add `probability_positive`.
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: Sum the response over horizons, as for a variable in differences.
          default: false
          title: Cumulative
        description: Sum the response over horizons, as for a variable in differences.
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/reaction:
    get:
      tags:
      - latest results
      summary: Dynamic elasticity
      description: How `response` follows a lasting unit rise in `per`, by its own structural equation.
      operationId: get_latest_reaction
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
      - name: response
        in: query
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Response
      - name: per
        in: query
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Per
      - name: cumulative
        in: query
        required: false
        schema:
          type: boolean
          description: 'For a `response` in differences and a `per` in levels: the reaction of its sum.'
          default: false
          title: Cumulative
        description: 'For a `response` in differences and a `per` in levels: the reaction of its sum.'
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/spectrum:
    get:
      tags:
      - latest results
      summary: Spectrum
      description: Each shock's part in a variable's variance, by frequency in radians or by band.
      operationId: get_latest_spectrum
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
          description: 'For variables in differences: the spectrum of their sums.'
          default: false
          title: Cumulative
        description: 'For variables in differences: the spectrum of their sums.'
      - name: measure
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - density
            - share
            - band_share
            type: string
          - type: 'null'
          description: '`density`, the default: each shock''s part of the spectral density, and the whole
            with a

            null shock. `share`: its share by frequency. `band_share`: its share over bands of periods.'
          title: Measure
        description: '`density`, the default: each shock''s part of the spectral density, and the whole
          with a

          null shock. `share`: its share by frequency. `band_share`: its share over bands of periods.'
      - name: periods
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[0-9]{1,6}(\.[0-9]{1,6})?-[0-9]{1,6}(\.[0-9]{1,6})?$
          maxItems: 10
          description: 'A band, from its shortest to its longest cycle in rows of the data. Repeatable,
            and implies

            `band_share`, whose default bands are the business cycle and the cycles within a year.'
          examples:
          - - 18-96
          default: []
          title: Periods
        description: 'A band, from its shortest to its longest cycle in rows of the data. Repeatable,
          and implies

          `band_share`, whose default bands are the business cycle and the cycles within a year.'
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/forecast:
    get:
      tags:
      - latest results
      summary: Forecast
      description: Dated paths past the sample. Bands hold parameter and shock uncertainty.
      operationId: get_latest_forecast
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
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
      - name: steps
        in: query
        required: false
        schema:
          type: integer
          maximum: 240
          minimum: 1
          default: 12
          title: Steps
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
      - name: units
        in: query
        required: false
        schema:
          enum:
          - model
          - original
          type: string
          description: '`original` undoes logs, differences and constants, as far as each formula allows.'
          default: model
          title: Units
        description: '`original` undoes logs, differences and constants, as far as each formula allows.'
      - name: exogenous
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            maxLength: 6000
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?(,-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?)*$
          maxItems: 50
          description: 'A future path such as `heating:10,-5,0`, or one value for all steps. Repeatable.
            By default

            the dataset''s rows past the sample are used.'
          default: []
          title: Exogenous
        description: 'A future path such as `heating:10,-5,0`, or one value for all steps. Repeatable.
          By default

          the dataset''s rows past the sample are used.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Forecast'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/scenarios:
    post:
      tags:
      - latest results
      summary: Scenario
      description: A forecast that meets given paths of variables or shocks, and how plausible it is.
        It changes nothing, and the same body gives the same answer.
      operationId: post_latest_scenarios
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Scenario'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Forecast'
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/backtest:
    get:
      tags:
      - latest results
      summary: Backtest
      description: Errors and band coverage of forecasts from expanding windows, against a random walk.
      operationId: get_latest_backtest
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
      - name: steps
        in: query
        required: false
        schema:
          type: integer
          maximum: 60
          minimum: 1
          default: 12
          title: Steps
      - name: origins
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 240
            minimum: 1
          - type: 'null'
          description: How many of the last rows are forecast from. By default a fifth of the sample,
            up to 60.
          title: Origins
        description: How many of the last rows are forecast from. By default a fifth of the sample, up
          to 60.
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
          default:
          - 0.68
          - 0.9
          title: Level
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Backtest'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/transition:
    get:
      tags:
      - latest results
      summary: Transition
      description: 'By year, the path to a new steady state: changes in percent, and shares as fractions.'
      operationId: get_latest_transition
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - svg
          - png
          type: string
          default: json
          title: Format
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/sensitivity:
    get:
      tags:
      - latest results
      summary: Sensitivity
      description: How each estimate depends on each moment of the data, and the model's moments on it.
      operationId: get_latest_sensitivity
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
                $ref: '#/components/schemas/Sensitivity'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/diagnostics:
    get:
      tags:
      - latest results
      summary: Diagnostics
      description: Tests of the data and of the model's fit.
      operationId: get_latest_diagnostics
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
      - name: test
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 50
          description: Only these tests. Repeatable.
          default: []
          title: Test
        description: Only these tests. Repeatable.
      - name: variable
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          maxItems: 100
          description: Only tests on these variables, and those on the whole system. Repeatable.
          default: []
          title: Variable
        description: Only tests on these variables, and those on the whole system. Repeatable.
      - name: test_lags
        in: query
        required: false
        schema:
          type: array
          items:
            type: integer
            maximum: 120
            minimum: 1
          maxItems: 10
          description: For tests of autocorrelation and ARCH. Repeatable.
          default:
          - 1
          - 5
          - 12
          - 14
          title: Test Lags
        description: For tests of autocorrelation and ARCH. Repeatable.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Diagnostics'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '304':
          description: '`If-None-Match` holds.'
  /v1/models/{name}/latest/draws:
    get:
      tags:
      - latest results
      summary: Stored draws
      description: An .npz file, which `numpy.load` opens. Each kind's page lists its arrays.
      operationId: get_latest_draws
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/latest/report:
    get:
      tags:
      - latest results
      summary: Report
      description: 'One self-contained HTML page: findings, warnings, charts and how to reproduce them.'
      operationId: get_latest_report
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema:
                type: string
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/models/{name}/latest/revision:
    get:
      tags:
      - latest results
      summary: Get Latest Revision
      description: What changed since the run `against`, by default the model's previous good run.
      operationId: get_latest_revision
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Name
      - name: against
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Against
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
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
          description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
components:
  schemas:
    Age:
      properties:
        age:
          type: string
          maxLength: 1000
          minLength: 1
          title: Age
          description: Groups rows by the periods since this was first positive for their entity.
      additionalProperties: false
      type: object
      required:
      - age
      title: Age
    Attempt:
      properties:
        at:
          type: string
          format: date-time
          title: At
        status_code:
          anyOf:
          - type: integer
          - type: 'null'
          title: Status Code
        error:
          anyOf:
          - type: string
          - type: 'null'
          title: Error
          description: Null when the receiver took it.
      type: object
      required:
      - at
      title: Attempt
    Attribution:
      properties:
        variable:
          type: string
          title: Variable
        start:
          type: string
          title: Start
        end:
          type: string
          title: End
        change:
          type: number
          title: Change
          description: In the variable's own units. Without the groups, the `point` values add up to it.
        contributions:
          items:
            $ref: '#/components/schemas/Contribution'
          type: array
          title: Contributions
        estimator:
          type: string
          title: Estimator
        models:
          type: integer
          title: Models
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - variable
      - start
      - end
      - change
      - contributions
      - estimator
      - models
      - warnings
      title: Attribution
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
    Backtest:
      properties:
        first_origin:
          type: string
          title: First Origin
          description: The last date that the shortest window holds.
        scores:
          items:
            $ref: '#/components/schemas/Score'
          type: array
          title: Scores
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - first_origin
      - scores
      - warnings
      title: Backtest
    Band:
      properties:
        kind:
          type: string
          enum:
          - pointwise
          - joint
          - identified_set
          - anderson_rubin
          - robust
          - robust_mean
          title: Kind
          description: '`pointwise` holds its level of the draws at each point; `joint` holds that level
            of whole

            curves; `identified_set` is the range of every admissible model found; `anderson_rubin` is

            valid however weak the instrument, and is null where it is unbounded; `robust` has at least
            its

            level under every prior over rotations, and `robust_mean` spans their posterior means.'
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
        shape:
          anyOf:
          - items:
              type: string
              enum:
              - interval
              - two_rays
              - whole_line
            type: array
          - type: 'null'
          title: Shape
          description: Of an `anderson_rubin` set.
        gap_lower:
          anyOf:
          - items:
              anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
          title: Gap Lower
          description: Two rays hold every number except those from here to `gap_upper`.
        gap_upper:
          anyOf:
          - items:
              anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
          title: Gap Upper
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
          - $ref: '#/components/schemas/MinnesotaPrior'
          title: Prior
          discriminator:
            propertyName: type
            mapping:
              flat: '#/components/schemas/FlatPrior'
              minnesota: '#/components/schemas/MinnesotaPrior'
              normal_inverse_wishart: '#/components/schemas/ConjugatePrior'
          description: 'Default: `{"type": "flat"}`.'
        pandemic:
          anyOf:
          - $ref: '#/components/schemas/Pandemic'
          - type: 'null'
        robust:
          anyOf:
          - $ref: '#/components/schemas/Robust'
          - type: 'null'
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
          - moving_block
          title: Scheme
          description: With an instrument, regimes or a `block_length`, the default is `moving_block`.
          default: residual
        draws:
          type: integer
          maximum: 200000.0
          minimum: 1.0
          title: Draws
          default: 2000
        block_length:
          anyOf:
          - type: integer
            maximum: 10000.0
            minimum: 1.0
          - type: 'null'
          title: Block Length
          description: By default 5.03 times the fourth root of the observations.
        interval:
          type: string
          enum:
          - percentile
          - hall
          - median_centred
          title: Interval
          description: '`hall` mirrors the quantiles about the estimate; `median_centred` moves them so
            that their

            median is the estimate.'
          default: percentile
        bias_correction:
          type: boolean
          title: Bias Correction
          description: Remove the slopes' small-sample bias from the estimate and the replications.
          default: false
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
            anyOf:
            - type: integer
              maximum: 600.0
              minimum: 0.0
            - type: string
              enum:
              - long_run
          type: array
          maxItems: 601
          minItems: 1
          title: Horizons
          description: It must hold at each of these. 0 is impact, and `long_run` the sum over all horizons.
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
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - patternProperties:
              ^[A-Za-z][A-Za-z0-9_]{0,63}$:
                type: number
                maximum: 1000000000000.0
                minimum: -1000000000000.0
            type: object
            maxProperties: 20
            minProperties: 1
          title: Variable
      additionalProperties: false
      type: object
      required:
      - shock
      - type
      - variable
      title: BoundRestriction
      description: Bounds the response to a shock of one standard deviation.
    Check:
      properties:
        name:
          type: string
          title: Name
          examples:
          - jarque_bera
        variable:
          anyOf:
          - type: string
          - type: 'null'
          title: Variable
          description: Null for the whole system.
        statistic:
          anyOf:
          - type: number
          - type: 'null'
          title: Statistic
        p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: P Value
        series:
          anyOf:
          - type: string
            enum:
            - level
            - difference
            - residual
          - type: 'null'
          title: Series
        deterministic:
          anyOf:
          - type: string
          - type: 'null'
          title: Deterministic
        lags:
          anyOf:
          - type: integer
          - type: 'null'
          title: Lags
        rank:
          anyOf:
          - type: integer
          - type: 'null'
          title: Rank
          description: 'Johansen: the relations under the null. Roots: 1 for the largest.'
        degrees_of_freedom:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          title: Degrees Of Freedom
        critical_values:
          anyOf:
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          title: Critical Values
        selected:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Selected
          description: Whether this many lags or breaks are chosen.
        dates:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          title: Dates
          description: The last date before each break.
        intervals:
          anyOf:
          - items:
              items:
                type: string
              type: array
            type: array
          - type: 'null'
          title: Intervals
          description: 95%, around each of `dates`.
        note:
          anyOf:
          - type: string
          - type: 'null'
          title: Note
      type: object
      required:
      - name
      - statistic
      title: Check
    ClusterErrors:
      properties:
        method:
          type: string
          const: cluster
          title: Method
        by:
          items:
            anyOf:
            - type: string
              maxLength: 1000
              minLength: 1
            - $ref: '#/components/schemas/Age'
          type: array
          maxItems: 2
          minItems: 1
          title: By
          default:
          - entity
      additionalProperties: false
      type: object
      required:
      - method
      title: ClusterErrors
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
    Comparison_Attribution_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Attribution_'
          type: array
          title: Variations
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Attribution]
    Comparison_Backtest_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Backtest_'
          type: array
          title: Variations
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Backtest]
    Comparison_Curves_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Curves_'
          type: array
          title: Variations
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Curves]
    Comparison_Diagnostics_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Diagnostics_'
          type: array
          title: Variations
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Diagnostics]
    Comparison_Forecast_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Forecast_'
          type: array
          title: Variations
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Forecast]
    Comparison_Sensitivity_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Sensitivity_'
          type: array
          title: Variations
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Sensitivity]
    Comparison_Summary_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Summary_'
          type: array
          title: Variations
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Summary]
    Condition:
      properties:
        formula:
          type: string
          maxLength: 1000
          minLength: 1
          title: Formula
        equals:
          anyOf:
          - type: number
          - type: 'null'
          title: Equals
        above:
          anyOf:
          - type: number
          - type: 'null'
          title: Above
        below:
          anyOf:
          - type: number
          - type: 'null'
          title: Below
      additionalProperties: false
      type: object
      required:
      - formula
      title: Condition
      description: Holds where the formula has a value that meets every bound given.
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
          description: 'By equation and regressor; 0 where not given. Or a row for each equation. Default:
            `{}`.'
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
    Contribution:
      properties:
        source:
          type: string
          title: Source
          description: A shock, `unidentified`, `baseline`, or a group such as `a+b`.
        value:
          $ref: '#/components/schemas/Number'
        share:
          $ref: '#/components/schemas/Number'
          description: Of the change. Empty when the change is too near zero.
      type: object
      required:
      - source
      - value
      - share
      title: Contribution
    CurveRange:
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
        axis:
          $ref: '#/components/schemas/Axis'
        lower:
          items:
            type: number
          type: array
          title: Lower
        upper:
          items:
            type: number
          type: array
          title: Upper
      type: object
      required:
      - variable
      - shock
      - axis
      - lower
      - upper
      title: CurveRange
      description: The envelope of the medians, wherever a variation has one.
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
    DataChange:
      properties:
        new_dates:
          items:
            type: string
          type: array
          title: New Dates
        added:
          items:
            $ref: '#/components/schemas/Observation'
          type: array
          title: Added
        revised:
          items:
            $ref: '#/components/schemas/Observation'
          type: array
          title: Revised
        removed:
          items:
            $ref: '#/components/schemas/Observation'
          type: array
          title: Removed
        counts:
          additionalProperties:
            type: integer
          type: object
          title: Counts
          description: Of the three lists, each of which shows at most its 1,000 newest.
      type: object
      required:
      - new_dates
      - added
      - revised
      - removed
      - counts
      title: DataChange
    DataMoment:
      properties:
        value:
          type: number
          maximum: 10.0
          minimum: -10.0
          title: Value
        se:
          type: number
          maximum: 1000000.0
          minimum: 1.0e-08
          title: Se
      additionalProperties: false
      type: object
      required:
      - value
      - se
      title: DataMoment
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
        entity:
          anyOf:
          - type: string
          - type: 'null'
          title: Entity
          description: A panel's entity column.
        entity_count:
          anyOf:
          - type: integer
          - type: 'null'
          title: Entity Count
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
    DateSpan:
      properties:
        start:
          type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          title: Start
        end:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: End
          description: By default, the last date of the sample.
      additionalProperties: false
      type: object
      required:
      - start
      title: DateSpan
      description: From `start` to `end`. A single date may be written alone.
    Delivery:
      properties:
        id:
          type: string
          title: Id
          description: Sent as `webhook-id`, the same in every attempt.
        model:
          type: string
          title: Model
        type:
          type: string
          enum:
          - run.succeeded
          - run.failed
          - run.gate_failed
          title: Type
        run_id:
          type: string
          title: Run Id
        status:
          type: string
          enum:
          - pending
          - delivered
          - failed
          title: Status
        attempts:
          items:
            $ref: '#/components/schemas/Attempt'
          type: array
          title: Attempts
        due_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Due At
          description: Of the next attempt.
        created_at:
          type: string
          format: date-time
          title: Created At
      type: object
      required:
      - id
      - model
      - type
      - run_id
      - status
      - attempts
      - due_at
      - created_at
      title: Delivery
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
    Diagnostics:
      properties:
        tests:
          items:
            $ref: '#/components/schemas/Check'
          type: array
          title: Tests
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Tests that could not be computed, and why.
      type: object
      required:
      - tests
      - warnings
      title: Diagnostics
    EiaSeries:
      properties:
        aggregate:
          anyOf:
          - type: string
            enum:
            - mean
            - sum
            - last
          - type: 'null'
          title: Aggregate
          description: Needed when the series is finer than the dataset.
        source:
          type: string
          const: eia
          title: Source
        series:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Series
          examples:
          - NG.N9010US2.M
        route:
          anyOf:
          - type: string
            pattern: ^[a-z0-9-]{1,40}(/[a-z0-9-]{1,40}){0,5}$
          - type: 'null'
          title: Route
        facets:
          patternProperties:
            ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$:
              type: string
              pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          type: object
          maxProperties: 10
          title: Facets
          description: 'Default: `{}`.'
        frequency:
          anyOf:
          - type: string
            enum:
            - daily
            - weekly
            - monthly
            - quarterly
            - annual
          - type: 'null'
          title: Frequency
          description: To ask a route for. By default, the dataset's.
        data:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Data
          description: The field that holds the numbers. By default `value`, or the only one with units.
      additionalProperties: false
      type: object
      required:
      - source
      title: EiaSeries
      description: Either a full `series` id, or a `route` with the `facets` that leave one series.
    ElasticityRestriction:
      properties:
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        horizons:
          items:
            anyOf:
            - type: integer
              maximum: 600.0
              minimum: 0.0
            - type: string
              enum:
              - long_run
          type: array
          maxItems: 601
          minItems: 1
          title: Horizons
          description: It must hold at each of these. 0 is impact, and `long_run` the sum over all horizons.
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
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - patternProperties:
              ^[A-Za-z][A-Za-z0-9_]{0,63}$:
                type: number
                maximum: 1000000000000.0
                minimum: -1000000000000.0
            type: object
            maxProperties: 20
            minProperties: 1
          title: Response
        per:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - patternProperties:
              ^[A-Za-z][A-Za-z0-9_]{0,63}$:
                type: number
                maximum: 1000000000000.0
                minimum: -1000000000000.0
            type: object
            maxProperties: 20
            minProperties: 1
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
    Entry_Attribution_:
      properties:
        name:
          type: string
          title: Name
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
        result:
          anyOf:
          - $ref: '#/components/schemas/Attribution'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
      type: object
      required:
      - name
      - run_id
      title: Entry[Attribution]
    Entry_Backtest_:
      properties:
        name:
          type: string
          title: Name
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
        result:
          anyOf:
          - $ref: '#/components/schemas/Backtest'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
      type: object
      required:
      - name
      - run_id
      title: Entry[Backtest]
    Entry_Curves_:
      properties:
        name:
          type: string
          title: Name
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
        result:
          anyOf:
          - $ref: '#/components/schemas/Curves'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
      type: object
      required:
      - name
      - run_id
      title: Entry[Curves]
    Entry_Diagnostics_:
      properties:
        name:
          type: string
          title: Name
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
        result:
          anyOf:
          - $ref: '#/components/schemas/Diagnostics'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
      type: object
      required:
      - name
      - run_id
      title: Entry[Diagnostics]
    Entry_Forecast_:
      properties:
        name:
          type: string
          title: Name
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
        result:
          anyOf:
          - $ref: '#/components/schemas/Forecast'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
      type: object
      required:
      - name
      - run_id
      title: Entry[Forecast]
    Entry_Sensitivity_:
      properties:
        name:
          type: string
          title: Name
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
        result:
          anyOf:
          - $ref: '#/components/schemas/Sensitivity'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
      type: object
      required:
      - name
      - run_id
      title: Entry[Sensitivity]
    Entry_Summary_:
      properties:
        name:
          type: string
          title: Name
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
        result:
          anyOf:
          - $ref: '#/components/schemas/Summary'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
      type: object
      required:
      - name
      - run_id
      title: Entry[Summary]
    Feed:
      properties:
        frequency:
          type: string
          enum:
          - daily
          - weekly
          - monthly
          - quarterly
          - annual
          title: Frequency
          default: monthly
        start:
          anyOf:
          - type: string
            format: date
          - type: 'null'
          title: Start
          description: Leave out earlier observations.
        columns:
          patternProperties:
            ^[a-z][a-z0-9_]{0,63}$:
              oneOf:
              - $ref: '#/components/schemas/FredSeries'
              - $ref: '#/components/schemas/EiaSeries'
              discriminator:
                propertyName: source
                mapping:
                  eia: '#/components/schemas/EiaSeries'
                  fred: '#/components/schemas/FredSeries'
          type: object
          maxProperties: 100
          minProperties: 1
          title: Columns
          description: A refresh replaces each of these whole. The dataset's other columns stay.
      additionalProperties: false
      type: object
      required:
      - columns
      title: Feed
    FivarBootstrap:
      properties:
        method:
          type: string
          const: bootstrap
          title: Method
        scheme:
          type: string
          enum:
          - frequency_domain
          - residual
          title: Scheme
          default: frequency_domain
        draws:
          type: integer
          maximum: 10000.0
          minimum: 1.0
          title: Draws
          default: 500
        interval:
          type: string
          enum:
          - percentile
          - hall
          - median_centred
          title: Interval
          default: percentile
      additionalProperties: false
      type: object
      required:
      - method
      title: FivarBootstrap
      description: Refits the model to series rebuilt from resampled residuals.
    FivarSpec:
      properties:
        kind:
          type: string
          const: fivar
          title: Kind
        variables:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 20
          minItems: 1
          title: Variables
          description: In levels, without seasons. A mean and a drift do no harm.
        sample:
          $ref: '#/components/schemas/Span'
          description: 'Default: `{}`.'
        lags:
          anyOf:
          - type: integer
            maximum: 24.0
            minimum: 0.0
          - type: string
            enum:
            - bic
          title: Lags
          description: A number, or `bic` for Schwarz's criterion.
        max_lags:
          type: integer
          maximum: 24.0
          minimum: 1.0
          title: Max Lags
          default: 4
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          default: 24
        taper:
          type: string
          enum:
          - none
          - split_bell
          - cosine_bell
          title: Taper
          default: split_bell
        fixed:
          additionalProperties:
            type: number
            maximum: 1.49
            minimum: -0.49
          type: object
          title: Fixed
          description: 'Orders that are not estimated. Default: `{}`.'
          examples:
          - d.price: 1
        initial:
          additionalProperties:
            type: number
            maximum: 1.49
            minimum: -0.49
          type: object
          title: Initial
          description: 'Where the search starts, which picks the mode. By default 0.75. Default: `{}`.'
        identification:
          $ref: '#/components/schemas/Recursive'
          description: 'Default: `{"method": "recursive", "shocks": []}`.'
        inference:
          oneOf:
          - $ref: '#/components/schemas/FivarBootstrap'
          - $ref: '#/components/schemas/PointEstimate'
          title: Inference
          discriminator:
            propertyName: method
            mapping:
              bootstrap: '#/components/schemas/FivarBootstrap'
              none: '#/components/schemas/PointEstimate'
          description: 'Default: `{"method": "bootstrap", "scheme": "frequency_domain", "draws": 500,
            "interval": "percentile"}`.'
        tests:
          items:
            $ref: '#/components/schemas/RatioTest'
          type: array
          maxItems: 4
          title: Tests
          default: []
      additionalProperties: false
      type: object
      required:
      - kind
      - variables
      - lags
      title: FivarSpec
      description: A VAR in fractional differences, each variable's of its own order.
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
    Forecast:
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
        history_dates:
          items:
            type: string
          type: array
          title: History Dates
          description: The last dates of the sample.
        explosive_share:
          anyOf:
          - type: number
          - type: 'null'
          title: Explosive Share
        plausibility:
          anyOf:
          - $ref: '#/components/schemas/Plausibility'
          - type: 'null'
      type: object
      required:
      - axis
      - estimator
      - series
      - history_dates
      - explosive_share
      title: Forecast
      description: A scenario also has a series for each shock, with a null `variable`.
    Fracking:
      properties:
        share:
          type: number
          maximum: 0.9
          minimum: 0.001
          title: Share
          description: Of production, in the long run.
          default: 0.2
        transition:
          anyOf:
          - $ref: '#/components/schemas/TransitionSpec'
          - type: 'null'
      additionalProperties: false
      type: object
      title: Fracking
    FredSeries:
      properties:
        aggregate:
          anyOf:
          - type: string
            enum:
            - mean
            - sum
            - last
          - type: 'null'
          title: Aggregate
          description: Needed when the series is finer than the dataset.
        source:
          type: string
          const: fred
          title: Source
        series:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Series
          examples:
          - MHHNGSP
        vintage:
          anyOf:
          - type: string
            format: date
          - type: 'null'
          title: Vintage
          description: The series as it was known on this day. By default, as it is known now.
      additionalProperties: false
      type: object
      required:
      - source
      - series
      title: FredSeries
    Gates:
      properties:
        statistics:
          additionalProperties:
            $ref: '#/components/schemas/Range'
          type: object
          maxProperties: 100
          title: Statistics
          description: 'Bounds on the summary''s statistics. One that the run lacks fails. Default: `{}`.'
          examples:
          - effective_draws:
              min: 300
        warnings:
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          type: array
          maxItems: 100
          title: Warnings
          description: Codes of warnings that the run must not carry.
          default: []
          examples:
          - - explosive_draws
      additionalProperties: false
      type: object
      title: Gates
      description: What a run must pass to become `latest`.
    Gmm:
      properties:
        moments:
          additionalProperties:
            $ref: '#/components/schemas/DataMoment'
          propertyNames:
            enum:
            - std_dp
            - std_diN
            - std_diO
            - std_dqN
            - std_dqO
            - corr_dp_diN
            - corr_dp_diO
            - corr_dp_dqN
            - corr_dp_dqO
            - corr_diN_diO
            - corr_diN_dqN
            - corr_diN_dqO
            - corr_diO_dqN
            - corr_diO_dqO
            - corr_dqN_dqO
            - ac1_dp
            - ac1_diN
            - ac1_diO
            - ac1_dqN
            - ac1_dqO
          type: object
          title: Moments
          description: 'Default: `{}`.'
        series:
          anyOf:
          - $ref: '#/components/schemas/OilSeries'
          - type: 'null'
        sample:
          $ref: '#/components/schemas/Span'
          description: 'Default: `{}`.'
        lags:
          type: integer
          maximum: 50.0
          minimum: 0.0
          title: Lags
          description: Of the Newey-West errors.
          default: 5
        free:
          items:
            type: string
            enum:
            - epsilon
            - rho1
            - rho2
            - sigma_A
            - sigma_u
            - sigma_uN
            - sigma_zetaO
            - rho1_zetaO
            - rho2_zetaO
            - sigma_zetaN
            - rho1_zetaN
            - rho2_zetaN
            - sigma_kappaO
            - rho1_kappaO
            - rho2_kappaO
            - deviating_share
            - beta
            - gamma
            - nu
            - alpha
            - delta
            - eta
            - lambda
            - eta_F
            - lambda_F
          type: array
          maxItems: 16
          minItems: 1
          title: Free
          description: To be estimated, starting from their values in `parameters`.
          default:
          - epsilon
          - rho1
          - rho2
          - sigma_A
          - sigma_u
        starts:
          type: integer
          maximum: 10.0
          minimum: 1.0
          title: Starts
          default: 2
      additionalProperties: false
      type: object
      title: Gmm
      description: Give `moments`, or `series` of a dataset.
    Hac:
      properties:
        method:
          type: string
          const: hac
          title: Method
        lags:
          anyOf:
          - type: integer
            maximum: 1000.0
            minimum: 0.0
          - type: 'null'
          title: Lags
          description: By default, a projection's horizon plus one, or else 4 (T/100)^(2/9) for T periods.
      additionalProperties: false
      type: object
      required:
      - method
      title: Hac
      description: Newey-West standard errors; on a panel, of each date's sum (Driscoll-Kraay).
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
    Hessian:
      properties:
        method:
          type: string
          const: hessian
          title: Method
        draws:
          type: integer
          maximum: 2000.0
          minimum: 10.0
          title: Draws
          default: 500
      additionalProperties: false
      type: object
      required:
      - method
      title: Hessian
      description: Standard errors from the likelihood's curvature, and bands from that normal law.
    Heteroskedasticity:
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
          const: heteroskedasticity
          title: Method
        shocks:
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          type: array
          maxItems: 20
          minItems: 1
          title: Shocks
          description: From the one whose variance rises most in the marked regime, downwards.
        regime:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - items:
              $ref: '#/components/schemas/DateSpan'
            type: array
            maxItems: 2000
            minItems: 1
          title: Regime
          description: 'The marked regime: its dates, or a formula that is non-zero in it.'
      additionalProperties: false
      type: object
      required:
      - method
      - shocks
      - regime
      title: Heteroskedasticity
      description: The shocks' variances differ between two regimes, and their impacts do not.
    Instrument:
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
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        instrument:
          type: string
          maxLength: 1000
          minLength: 1
          title: Instrument
          description: May be shorter than the sample and have holes. A zero is an observation.
        variable:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Variable
          description: The one instrumented, which the shock raises. By default that of `scale`, else
            the first.
        method:
          type: string
          const: instrument
          title: Method
      additionalProperties: false
      type: object
      required:
      - shock
      - instrument
      - method
      title: Instrument
      description: One shock, from a series that is correlated with it and with no other.
    Instrumented:
      properties:
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        instrument:
          type: string
          maxLength: 1000
          minLength: 1
          title: Instrument
          description: May be shorter than the sample and have holes. A zero is an observation.
        variable:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Variable
          description: The one instrumented, which the shock raises. By default that of `scale`, else
            the first.
      additionalProperties: false
      type: object
      required:
      - shock
      - instrument
      title: Instrumented
    Interval:
      properties:
        kind:
          type: string
          enum:
          - pointwise
          - joint
          - identified_set
          - anderson_rubin
          - robust
          - robust_mean
          title: Kind
        level:
          type: number
          title: Level
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
      type: object
      required:
      - kind
      - level
      - lower
      - upper
      title: Interval
    InvestmentLag:
      properties:
        method:
          type: string
          const: investment_lag
          title: Method
        investment:
          type: string
          maxLength: 1000
          minLength: 1
          title: Investment
        production:
          type: string
          maxLength: 1000
          minLength: 1
          title: Production
        unfinished:
          type: string
          enum:
          - censor
          - leave_out
          title: Unfinished
          description: For entities that have yet to produce. Leaving them out shortens the estimated
            lag.
          default: censor
        same_period:
          type: string
          enum:
          - refuse
          - count_as_one
          - leave_out
          title: Same Period
          description: For entities that first invest and produce in one period, as a lag is at least
            one.
          default: refuse
      additionalProperties: false
      type: object
      required:
      - method
      - investment
      - production
      title: InvestmentLag
      description: The geometric lag from each entity's first investment to its first production.
    LagAugmented:
      properties:
        method:
          type: string
          const: lag_augmented
          title: Method
      additionalProperties: false
      type: object
      required:
      - method
      title: LagAugmented
      description: One more lag, and heteroskedasticity-robust errors (Montiel Olea and Plagborg-Møller).
    Latest:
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
        model:
          anyOf:
          - type: string
          - type: 'null'
          title: Model
          description: The saved model that it belongs to.
        study:
          anyOf:
          - type: string
          - type: 'null'
          title: Study
        trigger:
          type: string
          enum:
          - request
          - schedule
          - new_data
          title: Trigger
        slot:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Slot
          description: The scheduled time that it serves.
        accepted:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Accepted
          description: 'For a model''s finished run: whether it succeeded and passed the gates.'
        failed_gates:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Failed Gates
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
        staleness:
          $ref: '#/components/schemas/Staleness'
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
      - model
      - study
      - trigger
      - slot
      - accepted
      - failed_gates
      - created_at
      - started_at
      - finished_at
      - staleness
      title: Latest
    Link:
      properties:
        parameter:
          type: string
          title: Parameter
        moment:
          type: string
          title: Moment
        sensitivity:
          anyOf:
          - type: number
          - type: 'null'
          title: Sensitivity
          description: The change in the estimate for a unit rise in the data's moment.
        parameter_elasticity:
          anyOf:
          - type: number
          - type: 'null'
          title: Parameter Elasticity
          description: The same as an elasticity.
        moment_elasticity:
          anyOf:
          - type: number
          - type: 'null'
          title: Moment Elasticity
          description: Of the model's moment to the parameter.
      type: object
      required:
      - parameter
      - moment
      - sensitivity
      - parameter_elasticity
      - moment_elasticity
      title: Link
    LocalProjectionSpec:
      properties:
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
          description: 'Default: `{"constant": true, "trend": false, "seasonal": false, "events": [],
            "broken_trends": []}`.'
        sample:
          $ref: '#/components/schemas/Span'
          description: 'Default: `{}`.'
        lags:
          anyOf:
          - type: integer
            maximum: 120.0
            minimum: 1.0
          - type: string
            enum:
            - aic
            - bic
            - hq
          title: Lags
          description: A number, or the criterion that chooses one.
        max_lags:
          anyOf:
          - type: integer
            maximum: 120.0
            minimum: 1.0
          - type: 'null'
          title: Max Lags
          description: The most that a criterion tries. By default a year's, as far as the sample allows.
        kind:
          type: string
          const: local_projection
          title: Kind
        controls:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 20
          title: Controls
          description: Enter with the same lags as the variables, but get no response.
          default: []
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          default: 24
        identification:
          oneOf:
          - $ref: '#/components/schemas/Instrument'
          - $ref: '#/components/schemas/Observed'
          title: Identification
          discriminator:
            propertyName: method
            mapping:
              instrument: '#/components/schemas/Instrument'
              observed: '#/components/schemas/Observed'
        inference:
          oneOf:
          - $ref: '#/components/schemas/Hac'
          - $ref: '#/components/schemas/LagAugmented'
          title: Inference
          discriminator:
            propertyName: method
            mapping:
              hac: '#/components/schemas/Hac'
              lag_augmented: '#/components/schemas/LagAugmented'
          description: 'Default: `{"method": "hac"}`.'
      additionalProperties: false
      type: object
      required:
      - variables
      - lags
      - kind
      - identification
      title: LocalProjectionSpec
      description: A regression for each horizon, on the shock and on lags of the variables and controls.
    LongRun:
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
          const: long_run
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
          description: As for `recursive`.
          default: []
      additionalProperties: false
      type: object
      required:
      - method
      title: LongRun
      description: In the long run, a shock moves the sums of only its own variable and those after it.
    MaxShare:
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
          const: max_share
          title: Method
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
        cumulative:
          type: boolean
          title: Cumulative
          description: Of the variable's sum, as for one in differences.
          default: false
      additionalProperties: false
      type: object
      required:
      - method
      - shock
      - variable
      - horizon
      title: MaxShare
      description: The one shock that explains the most of a variable's forecast error variance.
    MinnesotaPrior:
      properties:
        type:
          type: string
          const: minnesota
          title: Type
        tightness:
          anyOf:
          - type: number
            maximum: 10000.0
            minimum: 0.0001
          - type: string
            enum:
            - auto
          title: Tightness
          description: The standard deviation of a variable's first own lag.
          default: auto
        decay:
          type: number
          maximum: 6.0
          minimum: 0.0
          title: Decay
          description: Variances fall with this power of the lag.
          default: 2
        own_lag:
          anyOf:
          - type: number
            maximum: 1.0
            minimum: -1.0
          - additionalProperties:
              type: number
              maximum: 1.0
              minimum: -1.0
            type: object
          title: Own Lag
          description: The mean of the first own lag; by variable, 1 where not given. Use 0 for growth
            rates.
          default: 1.0
        sum_of_coefficients:
          anyOf:
          - type: number
            maximum: 10000.0
            minimum: 0.0001
          - type: string
            enum:
            - auto
          - type: 'null'
          title: Sum Of Coefficients
        initial_observation:
          anyOf:
          - type: number
            maximum: 10000.0
            minimum: 0.0001
          - type: string
            enum:
            - auto
          - type: 'null'
          title: Initial Observation
      additionalProperties: false
      type: object
      required:
      - type
      title: MinnesotaPrior
      description: Shrinks towards random walks. Smaller is tighter; `auto` lets the data choose.
    Model:
      properties:
        name:
          type: string
          title: Name
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        spec:
          additionalProperties: true
          type: object
          title: Spec
        seed:
          type: integer
          title: Seed
        schedule:
          anyOf:
          - $ref: '#/components/schemas/Schedule'
          - type: 'null'
        on_new_data:
          type: boolean
          title: On New Data
        gates:
          $ref: '#/components/schemas/Gates'
        webhook:
          anyOf:
          - $ref: '#/components/schemas/Webhook'
          - type: 'null'
          description: Its `secret` is shown once, in the reply to the request that made one up.
        paused:
          type: boolean
          title: Paused
        next_slot_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Next Slot At
        last_slot_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Last Slot At
          description: Also moves when a slot found nothing new.
        created_at:
          type: string
          format: date-time
          title: Created At
      type: object
      required:
      - name
      - dataset
      - spec
      - seed
      - schedule
      - on_new_data
      - gates
      - webhook
      - paused
      - next_slot_at
      - last_slot_at
      - created_at
      title: Model
    ModelDefinition:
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
          - $ref: '#/components/schemas/LocalProjectionSpec'
          - $ref: '#/components/schemas/FivarSpec'
          - $ref: '#/components/schemas/StorageSpec'
          - $ref: '#/components/schemas/PanelSpec'
          - $ref: '#/components/schemas/WorldOilSpec'
          title: Spec
          discriminator:
            propertyName: kind
            mapping:
              fivar: '#/components/schemas/FivarSpec'
              local_projection: '#/components/schemas/LocalProjectionSpec'
              panel: '#/components/schemas/PanelSpec'
              storage: '#/components/schemas/StorageSpec'
              svar: '#/components/schemas/SvarSpec'
              world_oil: '#/components/schemas/WorldOilSpec'
        seed:
          anyOf:
          - type: integer
            exclusiveMaximum: 9007199254740992.0
            minimum: 0.0
          - type: 'null'
          title: Seed
          description: Chosen at random and returned, if omitted.
        schedule:
          anyOf:
          - $ref: '#/components/schemas/Schedule'
          - type: 'null'
        on_new_data:
          type: boolean
          title: On New Data
          description: Run on every new version of the dataset.
          default: false
        gates:
          $ref: '#/components/schemas/Gates'
          description: 'Default: `{"statistics": {}, "warnings": []}`.'
        webhook:
          anyOf:
          - $ref: '#/components/schemas/Webhook'
          - type: 'null'
        paused:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Paused
          description: Stops the schedule and `on_new_data`. If omitted, it stays as it is.
      additionalProperties: false
      type: object
      required:
      - spec
      title: ModelDefinition
      description: A run that repeats. An omitted seed is chosen once, and then kept.
      examples:
      - dataset: simulated-gas
        schedule:
          cron: 0 6 5 * *
        spec:
          deterministic:
            seasonal: true
          exogenous:
          - formula: anomaly(hdd, 5)
            name: heating
          horizon: 24
          identification:
            impact:
              industry:
              - '*'
              - '-'
              - +
              - '-'
              price:
              - '*'
              - +
              - +
              - +
              production:
              - '*'
              - '-'
              - +
              - +
              rigs:
              - +
              - '0'
              - '0'
              - '0'
            method: restrictions
            restrictions:
            - max: 0.07
              per: price
              response: production
              shock: activity
              type: elasticity
            - max: 0.07
              per: price
              response: production
              shock: demand
              type: elasticity
            shocks:
            - drilling
            - supply
            - activity
            - demand
          kind: svar
          lags: 2
          variables:
          - formula: log(gas_rigs)
            name: rigs
          - formula: log(gas_production)
            name: production
          - formula: log(industrial_production)
            name: industry
          - formula: log(henry_hub / cpi)
            name: price
    Move:
      properties:
        result:
          type: string
          title: Result
          description: '`irf` or `fevd`.'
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
        change:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Change
          description: By horizon from 0, in the median; in the point estimate where there are no draws.
        simulation_error:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Simulation Error
          description: The standard deviation of `change` that the seed alone would cause.
        news:
          type: boolean
          title: News
          description: Whether the change at any horizon is beyond that noise, allowing for all the comparisons.
      type: object
      required:
      - result
      - variable
      - shock
      - change
      - simulation_error
      - news
      title: Move
    NarrativeContribution:
      properties:
        type:
          type: string
          const: narrative_contribution
          title: Type
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
        dates:
          items:
            $ref: '#/components/schemas/DateSpan'
          type: array
          maxItems: 10
          minItems: 1
          title: Dates
        role:
          type: string
          enum:
          - most_important
          - least_important
          - overwhelming
          title: Role
          description: Above each other shock's, below each other's, or above the sum of the others'.
          default: most_important
      additionalProperties: false
      type: object
      required:
      - type
      - shock
      - variable
      - dates
      title: NarrativeContribution
      description: The shock's absolute part in a variable's unexpected change, over each of these spans.
    NarrativeSign:
      properties:
        type:
          type: string
          const: narrative_sign
          title: Type
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        dates:
          items:
            $ref: '#/components/schemas/DateSpan'
          type: array
          maxItems: 50
          minItems: 1
          title: Dates
        sign:
          type: string
          enum:
          - +
          - '-'
          title: Sign
      additionalProperties: false
      type: object
      required:
      - type
      - shock
      - dates
      - sign
      title: NarrativeSign
      description: The shock had this sign at each of these dates.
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
    Number:
      properties:
        point:
          anyOf:
          - type: number
          - type: 'null'
          title: Point
        median:
          anyOf:
          - type: number
          - type: 'null'
          title: Median
        bands:
          items:
            $ref: '#/components/schemas/Interval'
          type: array
          title: Bands
          default: []
      type: object
      title: Number
    NumberRange:
      properties:
        name:
          type: string
          title: Name
          description: An attribution's source, or a summary's parameter or statistic.
        quantity:
          type: string
          title: Quantity
          description: '`value`, `share`, `parameter` or `statistic`.'
        lower:
          type: number
          title: Lower
        upper:
          type: number
          title: Upper
        lowest:
          type: string
          title: Lowest
          description: The variation that gives `lower`.
        highest:
          type: string
          title: Highest
      type: object
      required:
      - name
      - quantity
      - lower
      - upper
      - lowest
      - highest
      title: NumberRange
      description: Of the medians, or of the estimates where there are no draws.
    Observation:
      properties:
        column:
          type: string
          title: Column
        date:
          type: string
          title: Date
        entity:
          anyOf:
          - type: string
          - type: 'null'
          title: Entity
        old:
          anyOf:
          - type: number
          - type: 'null'
          title: Old
        new:
          anyOf:
          - type: number
          - type: 'null'
          title: New
      type: object
      required:
      - column
      - date
      - old
      - new
      title: Observation
    Observations:
      properties:
        dates:
          items:
            type: string
          type: array
          title: Dates
          description: Oldest first; in a panel, within each entity.
        entity:
          anyOf:
          - type: string
          - type: 'null'
          title: Entity
          description: A panel's entity column.
        entities:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          title: Entities
          description: Whose each row of a panel is.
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
    Observed:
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
          const: observed
          title: Method
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        series:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Series
          description: By default, the column named like the shock. May be short and have holes.
      additionalProperties: false
      type: object
      required:
      - method
      - shock
      title: Observed
      description: The shock is a series of the dataset.
    OilSeries:
      properties:
        price:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Price
        non_opec_investment:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Non Opec Investment
        opec_investment:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Opec Investment
        non_opec_production:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Non Opec Production
        opec_production:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Opec Production
      additionalProperties: false
      type: object
      title: OilSeries
      description: Formulas for annual real levels. The moments are those of the series that are given.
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
    Page_Delivery_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/Delivery'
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
      title: Page[Delivery]
    Page_Model_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/Model'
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
      title: Page[Model]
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
    Page_Study_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/Study'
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
      title: Page[Study]
    Pandemic:
      properties:
        start:
          type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          title: Start
          default: 2020-03
      additionalProperties: false
      type: object
      title: Pandemic
      description: Scales up the shocks of three periods, and lets the scale decay after them.
    PanelInstrument:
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
        forecast:
          anyOf:
          - type: string
            enum:
            - aic
            - bic
            - hq
          - type: integer
            maximum: 60.0
            minimum: 1.0
          - type: 'null'
          title: Forecast
          description: 'Use the one-period-ahead AR forecast of the linearly detrended formula, with so
            many lags

            or with those that a criterion chooses. The formula must be the same for all entities.'
        max_lags:
          anyOf:
          - type: integer
            maximum: 60.0
            minimum: 1.0
          - type: 'null'
          title: Max Lags
          description: The most that the criterion tries. By default a year's, and at least four.
      additionalProperties: false
      type: object
      required:
      - name
      title: PanelInstrument
    PanelRegression:
      properties:
        method:
          type: string
          const: regression
          title: Method
        outcome:
          type: string
          maxLength: 1000
          minLength: 1
          title: Outcome
        regressors:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 30
          title: Regressors
          default: []
        endogenous:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 30
          title: Endogenous
          default: []
        instruments:
          items:
            $ref: '#/components/schemas/PanelInstrument'
          type: array
          maxItems: 30
          title: Instruments
          default: []
        trend:
          type: boolean
          title: Trend
          description: Adds `trend`, in periods since the first row used.
          default: false
        effects:
          anyOf:
          - items:
              anyOf:
              - type: string
                maxLength: 1000
                minLength: 1
              - $ref: '#/components/schemas/Age'
            type: array
            maxItems: 5
          - type: 'null'
          title: Effects
          description: By default `entity` on a panel. With none, there is a `constant`.
        inference:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/ClusterErrors'
            - $ref: '#/components/schemas/Hac'
            - $ref: '#/components/schemas/RobustErrors'
            discriminator:
              propertyName: method
              mapping:
                cluster: '#/components/schemas/ClusterErrors'
                hac: '#/components/schemas/Hac'
                robust: '#/components/schemas/RobustErrors'
          - type: 'null'
          title: Inference
          description: By default clustered by entity on a panel, and otherwise `hac`.
        drop_closing:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Drop Closing
          description: Leave out each entity's last period in which this is positive, unless the data
            end there.
      additionalProperties: false
      type: object
      required:
      - method
      - outcome
      title: PanelRegression
      description: Least squares, or two-stage least squares if any regressor is endogenous.
    PanelSpec:
      properties:
        kind:
          type: string
          const: panel
          title: Kind
        model:
          oneOf:
          - $ref: '#/components/schemas/PanelRegression'
          - $ref: '#/components/schemas/InvestmentLag'
          title: Model
          discriminator:
            propertyName: method
            mapping:
              investment_lag: '#/components/schemas/InvestmentLag'
              regression: '#/components/schemas/PanelRegression'
        where:
          items:
            $ref: '#/components/schemas/Condition'
          type: array
          maxItems: 20
          title: Where
          default: []
        sample:
          $ref: '#/components/schemas/Span'
          description: 'Its `window` counts periods. Lags may reach before its start. Default: `{}`.'
      additionalProperties: false
      type: object
      required:
      - kind
      - model
      title: PanelSpec
      description: One equation or one duration, on the rows that `sample` and `where` choose.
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
    Plausibility:
      properties:
        distance:
          anyOf:
          - type: number
          - type: 'null'
          title: Distance
          description: The root of their sum of squares, in standard deviations.
        p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: P Value
          description: The chance of a larger distance, from a chi-squared law.
        largest_shock:
          anyOf:
          - type: number
          - type: 'null'
          title: Largest Shock
        largest_spread:
          anyOf:
          - type: number
          - type: 'null'
          title: Largest Spread
          description: Of a shock about its mean, which is 1 in a free forecast.
        q:
          anyOf:
          - type: number
          - type: 'null'
          title: Q
          description: 'The bias of a coin that is as far from fair: 0.5 is the forecast itself, 1 is
            far off.'
      type: object
      required:
      - distance
      - p_value
      - largest_shock
      - largest_spread
      - q
      title: Plausibility
      description: Of the shocks that the scenario needs on average. Each is a median over the draws.
    PointEstimate:
      properties:
        method:
          type: string
          const: none
          title: Method
      additionalProperties: false
      type: object
      required:
      - method
      title: PointEstimate
      description: The estimate alone, with no bands.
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
    Range:
      properties:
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
      additionalProperties: false
      type: object
      title: Range
    RatioTest:
      properties:
        type:
          type: string
          enum:
          - var
          - equal_d
          title: Type
          description: 'The null: a VAR with the same lags and given orders, or one d for all variables.'
        orders:
          anyOf:
          - items:
              type: integer
              enum:
              - 0
              - 1
            type: array
            maxItems: 20
          - type: 'null'
          title: Orders
          description: 'For `var`, each variable''s: 0 for levels and 1 for differences.'
        schemes:
          items:
            type: string
            enum:
            - frequency_domain
            - residual
          type: array
          maxItems: 2
          minItems: 1
          title: Schemes
          default:
          - residual
          - frequency_domain
        draws:
          type: integer
          maximum: 10000.0
          minimum: 1.0
          title: Draws
          default: 500
      additionalProperties: false
      type: object
      required:
      - type
      title: RatioTest
      description: A bootstrap likelihood-ratio test against the model.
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
            are free. Default: `{}`.'
        restrictions:
          items:
            oneOf:
            - $ref: '#/components/schemas/ZeroRestriction'
            - $ref: '#/components/schemas/SignRestriction'
            - $ref: '#/components/schemas/BoundRestriction'
            - $ref: '#/components/schemas/ElasticityRestriction'
            - $ref: '#/components/schemas/NarrativeSign'
            - $ref: '#/components/schemas/NarrativeContribution'
            discriminator:
              propertyName: type
              mapping:
                bound: '#/components/schemas/BoundRestriction'
                elasticity: '#/components/schemas/ElasticityRestriction'
                narrative_contribution: '#/components/schemas/NarrativeContribution'
                narrative_sign: '#/components/schemas/NarrativeSign'
                sign: '#/components/schemas/SignRestriction'
                zero: '#/components/schemas/ZeroRestriction'
          type: array
          maxItems: 200
          title: Restrictions
          default: []
        instrumented:
          anyOf:
          - $ref: '#/components/schemas/Instrumented'
          - type: 'null'
          description: One of the shocks, identified by an instrument. It cannot be combined with zeros.
        sampler:
          type: string
          enum:
          - auto
          - general
          title: Sampler
          description: '`auto` uses the faster block sampler where the zeros allow it.'
          default: auto
      additionalProperties: false
      type: object
      required:
      - method
      - shocks
      title: Restrictions
      description: Keeps the rotations whose responses have the stated zeros, signs and bounds.
    Revision:
      properties:
        run:
          type: string
          title: Run
        against:
          type: string
          title: Against
        spec_changed:
          type: boolean
          title: Spec Changed
        data:
          anyOf:
          - $ref: '#/components/schemas/DataChange'
          - type: 'null'
          description: Null unless both runs have data of one frequency, and both or neither are panels.
        shocks:
          anyOf:
          - $ref: '#/components/schemas/Curves'
          - type: 'null'
          description: This run's structural shocks at the dates that the other did not reach.
        moves:
          items:
            $ref: '#/components/schemas/Move'
          type: array
          title: Moves
          description: For each response and variance share that both runs have.
        news:
          type: boolean
          title: News
          description: Whether any of them moved by more than simulation error.
      type: object
      required:
      - run
      - against
      - spec_changed
      - data
      - shocks
      - moves
      - news
      title: Revision
    Robust:
      properties:
        draws:
          type: integer
          maximum: 2000.0
          minimum: 20.0
          title: Draws
          default: 500
        admissible:
          type: integer
          maximum: 10000.0
          minimum: 10.0
          title: Admissible
          description: The rotations that trace each draw's identified set, as far as `rotation_budget`
            allows.
          default: 1000
      additionalProperties: false
      type: object
      title: Robust
      description: Adds bands to `irf` that do not depend on the prior over rotations.
    RobustErrors:
      properties:
        method:
          type: string
          const: robust
          title: Method
      additionalProperties: false
      type: object
      required:
      - method
      title: RobustErrors
      description: For heteroskedasticity alone.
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
        model:
          anyOf:
          - type: string
          - type: 'null'
          title: Model
          description: The saved model that it belongs to.
        study:
          anyOf:
          - type: string
          - type: 'null'
          title: Study
        trigger:
          type: string
          enum:
          - request
          - schedule
          - new_data
          title: Trigger
        slot:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Slot
          description: The scheduled time that it serves.
        accepted:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Accepted
          description: 'For a model''s finished run: whether it succeeded and passed the gates.'
        failed_gates:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Failed Gates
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
      - model
      - study
      - trigger
      - slot
      - accepted
      - failed_gates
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
          - $ref: '#/components/schemas/LocalProjectionSpec'
          - $ref: '#/components/schemas/FivarSpec'
          - $ref: '#/components/schemas/StorageSpec'
          - $ref: '#/components/schemas/PanelSpec'
          - $ref: '#/components/schemas/WorldOilSpec'
          title: Spec
          discriminator:
            propertyName: kind
            mapping:
              fivar: '#/components/schemas/FivarSpec'
              local_projection: '#/components/schemas/LocalProjectionSpec'
              panel: '#/components/schemas/PanelSpec'
              storage: '#/components/schemas/StorageSpec'
              svar: '#/components/schemas/SvarSpec'
              world_oil: '#/components/schemas/WorldOilSpec'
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
      examples:
      - dataset: simulated-gas
        seed: 1
        spec:
          deterministic:
            seasonal: true
          exogenous:
          - formula: anomaly(hdd, 5)
            name: heating
          horizon: 24
          identification:
            impact:
              industry:
              - '*'
              - '-'
              - +
              - '-'
              price:
              - '*'
              - +
              - +
              - +
              production:
              - '*'
              - '-'
              - +
              - +
              rigs:
              - +
              - '0'
              - '0'
              - '0'
            method: restrictions
            restrictions:
            - max: 0.07
              per: price
              response: production
              shock: activity
              type: elasticity
            - max: 0.07
              per: price
              response: production
              shock: demand
              type: elasticity
            shocks:
            - drilling
            - supply
            - activity
            - demand
          kind: svar
          lags: 2
          variables:
          - formula: log(gas_rigs)
            name: rigs
          - formula: log(gas_production)
            name: production
          - formula: log(industrial_production)
            name: industry
          - formula: log(henry_hub / cpi)
            name: price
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
    Scenario:
      properties:
        format:
          type: string
          enum:
          - json
          - csv
          - svg
          - png
          title: Format
          default: json
        level:
          items:
            type: number
            exclusiveMaximum: 1.0
            exclusiveMinimum: 0.0
          type: array
          maxItems: 10
          title: Level
          description: The mass inside each band, as a fraction. Repeatable.
          default:
          - 0.68
          - 0.9
        estimator:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Estimator
          description: The rule that picks the point model. By default, the first that the run offers.
        steps:
          type: integer
          maximum: 240.0
          minimum: 1.0
          title: Steps
          default: 12
        variable:
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          type: array
          maxItems: 100
          title: Variable
          description: Only these variables. Repeatable.
          default: []
        units:
          type: string
          enum:
          - model
          - original
          title: Units
          description: '`original` undoes logs, differences and constants, as far as each formula allows.'
          default: model
        conditions:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              anyOf:
              - items:
                  anyOf:
                  - type: number
                    maximum: 1.0e+30
                    minimum: -1.0e+30
                  - type: 'null'
                type: array
                maxItems: 240
              - patternProperties:
                  ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$:
                    type: number
                    maximum: 1.0e+30
                    minimum: -1.0e+30
                type: object
                maxProperties: 240
          type: object
          title: Conditions
          description: 'By variable, the values that it must take, in the `units` asked for. Default:
            `{}`.'
        published:
          type: boolean
          title: Published
          description: 'Also condition on the values that the dataset holds past the sample: a nowcast.'
          default: false
        driven_by:
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          type: array
          maxItems: 100
          title: Driven By
          description: The shocks that bring the conditions about; by default all. The others stay random.
          default: []
        shocks:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              anyOf:
              - items:
                  anyOf:
                  - type: number
                    maximum: 1.0e+30
                    minimum: -1.0e+30
                  - type: 'null'
                type: array
                maxItems: 240
              - patternProperties:
                  ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$:
                    type: number
                    maximum: 1.0e+30
                    minimum: -1.0e+30
                type: object
                maxProperties: 240
          type: object
          title: Shocks
          description: 'By shock, the values that it takes, in the units of the result `shocks`. Default:
            `{}`.'
        exogenous:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              anyOf:
              - items:
                  anyOf:
                  - type: number
                    maximum: 1.0e+30
                    minimum: -1.0e+30
                  - type: 'null'
                type: array
                maxItems: 240
              - patternProperties:
                  ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$:
                    type: number
                    maximum: 1.0e+30
                    minimum: -1.0e+30
                type: object
                maxProperties: 240
              - type: number
                maximum: 1.0e+30
                minimum: -1.0e+30
          type: object
          title: Exogenous
          description: 'Where these are silent, the dataset''s rows past the sample are used. Default:
            `{}`.'
      additionalProperties: false
      type: object
      title: Scenario
      examples:
      - exogenous:
          heating: 0
        shocks:
          supply:
          - 2
        steps: 12
    Schedule:
      properties:
        cron:
          type: string
          maxLength: 200
          title: Cron
          description: Five fields, or six with seconds first. `L` is the month's last day.
          examples:
          - 0 6 5 * *
        timezone:
          type: string
          pattern: ^[A-Za-z0-9_+/-]{1,64}$
          title: Timezone
          default: UTC
          examples:
          - America/Chicago
      additionalProperties: false
      type: object
      required:
      - cron
      title: Schedule
    Score:
      properties:
        variable:
          type: string
          title: Variable
        step:
          type: integer
          title: Step
        forecasts:
          type: integer
          title: Forecasts
        mean_error:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Error
        rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Rmse
        random_walk_rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Random Walk Rmse
        relative_rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Relative Rmse
          description: Below 1, the model beats the random walk.
        coverage:
          additionalProperties:
            type: number
          type: object
          title: Coverage
          description: By level, the share of outcomes inside the band.
      type: object
      required:
      - variable
      - step
      - forecasts
      - mean_error
      - rmse
      - random_walk_rmse
      - relative_rmse
      - coverage
      title: Score
    Sensitivity:
      properties:
        links:
          items:
            $ref: '#/components/schemas/Link'
          type: array
          title: Links
      type: object
      required:
      - links
      title: Sensitivity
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
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
          description: 'Of a forecast: the expression over the dataset''s columns that it is of.'
        history:
          anyOf:
          - items:
              anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
          title: History
          description: 'Of a forecast: the values observed at `history_dates`.'
        versus:
          anyOf:
          - type: string
          - type: 'null'
          title: Versus
          description: In a difference between two shocks, the one subtracted.
        probability_positive:
          anyOf:
          - items:
              anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
          title: Probability Positive
      type: object
      required:
      - variable
      - shock
      - point
      - median
      - bands
      title: Series
    ShareTarget:
      properties:
        start:
          type: integer
          minimum: 0.0
          title: Start
        end:
          type: integer
          minimum: 0.0
          title: End
        share:
          type: number
          exclusiveMaximum: 1.0
          exclusiveMinimum: 0.0
          title: Share
      additionalProperties: false
      type: object
      required:
      - start
      - end
      - share
      title: ShareTarget
      description: Fracking's mean share of production from one year of the transition to another.
    SignRestriction:
      properties:
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        horizons:
          items:
            anyOf:
            - type: integer
              maximum: 600.0
              minimum: 0.0
            - type: string
              enum:
              - long_run
          type: array
          maxItems: 601
          minItems: 1
          title: Horizons
          description: It must hold at each of these. 0 is impact, and `long_run` the sum over all horizons.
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
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - patternProperties:
              ^[A-Za-z][A-Za-z0-9_]{0,63}$:
                type: number
                maximum: 1000000000000.0
                minimum: -1000000000000.0
            type: object
            maxProperties: 20
            minProperties: 1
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
    Simulation:
      properties:
        method:
          type: string
          const: bootstrap
          title: Method
        draws:
          type: integer
          maximum: 2000.0
          minimum: 10.0
          title: Draws
          default: 200
      additionalProperties: false
      type: object
      required:
      - method
      title: Simulation
      description: Refits the model to data simulated from the estimate.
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
        window:
          anyOf:
          - type: integer
            maximum: 1000000.0
            minimum: 2.0
          - type: 'null'
          title: Window
          description: 'In place of `start`: use the last so many rows, so that the sample rolls on with
            the data.'
      additionalProperties: false
      type: object
      title: Span
    Staleness:
      properties:
        stale:
          type: boolean
          title: Stale
          description: True if any of the three fields below says so.
        versions_behind:
          type: integer
          title: Versions Behind
          description: Versions of the dataset since the one that this run used.
        rejected_runs:
          type: integer
          title: Rejected Runs
          description: Later runs that failed, or failed a gate.
        spec_changed:
          type: boolean
          title: Spec Changed
          description: The model has since been given another spec or dataset.
        age_seconds:
          type: number
          title: Age Seconds
          description: Since the run finished.
      type: object
      required:
      - stale
      - versions_behind
      - rejected_runs
      - spec_changed
      - age_seconds
      title: Staleness
    SteadyState:
      properties:
        stocks:
          anyOf:
          - type: number
            maximum: 100.0
            exclusiveMinimum: 0.0001
          - type: 'null'
          title: Stocks
          description: In periods of production. By default the sample's mean, or 0.4 without data.
        growth:
          anyOf:
          - type: number
            maximum: 1.25
            minimum: 0.8
          - type: 'null'
          title: Growth
          description: Gross, of production. By default the sample's geometric mean, or 1.001 without
            data.
      additionalProperties: false
      type: object
      title: SteadyState
    StorageSeries:
      properties:
        spot:
          type: string
          maxLength: 1000
          minLength: 1
          title: Spot
          description: In real terms.
        futures:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Futures
          description: For delivery one period ahead, in the same units.
        stocks:
          type: string
          maxLength: 1000
          minLength: 1
          title: Stocks
          description: At the end of the period.
        production:
          type: string
          maxLength: 1000
          minLength: 1
          title: Production
          description: In the units of the stocks, per period of constant length.
      additionalProperties: false
      type: object
      required:
      - spot
      - stocks
      - production
      title: StorageSeries
      description: Formulas for levels. The model takes logs, lags and means itself. Any may have holes.
    StorageSpec:
      properties:
        kind:
          type: string
          const: storage
          title: Kind
        series:
          anyOf:
          - $ref: '#/components/schemas/StorageSeries'
          - type: 'null'
          description: Without them, the model is only solved.
        sample:
          $ref: '#/components/schemas/Span'
          description: 'Default: `{}`.'
        fixed:
          additionalProperties:
            type: number
          propertyNames:
            enum:
            - beta
            - gamma
            - phi
            - theta_prime
            - delta
            - rho_persistent
            - rho_temporary
            - rho_news
            - sd_persistent
            - sd_temporary
            - sd_news
            - sd_growth
            - sd_inventory_error
          type: object
          title: Fixed
          description: 'All others are estimated. Default: `{"beta": 0.997, "gamma": 0.25, "phi": 1.42}`.'
          examples:
          - gamma: 0.25
            phi: 1.42
        initial:
          additionalProperties:
            type: number
          propertyNames:
            enum:
            - beta
            - gamma
            - phi
            - theta_prime
            - delta
            - rho_persistent
            - rho_temporary
            - rho_news
            - sd_persistent
            - sd_temporary
            - sd_news
            - sd_growth
            - sd_inventory_error
          type: object
          title: Initial
          description: 'The first start of the search; the others are scattered about it. Default: `{}`.'
        starts:
          type: integer
          maximum: 100.0
          minimum: 1.0
          title: Starts
          default: 12
        steady_state:
          $ref: '#/components/schemas/SteadyState'
          description: 'Default: `{}`.'
        seasonal:
          type: boolean
          title: Seasonal
          description: Dummies in the observed stocks.
          default: true
        price_error_variance:
          type: number
          maximum: 1.0
          minimum: 1.0e-10
          title: Price Error Variance
          description: Of the measurement error in each log price.
          default: 1.0e-05
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          default: 24
        inference:
          oneOf:
          - $ref: '#/components/schemas/Hessian'
          - $ref: '#/components/schemas/Simulation'
          - $ref: '#/components/schemas/PointEstimate'
          title: Inference
          discriminator:
            propertyName: method
            mapping:
              bootstrap: '#/components/schemas/Simulation'
              hessian: '#/components/schemas/Hessian'
              none: '#/components/schemas/PointEstimate'
          description: 'Default: `{"method": "hessian", "draws": 500}`.'
      additionalProperties: false
      type: object
      required:
      - kind
      title: StorageSpec
      description: Prices and stocks of a storable commodity, under rational expectations.
    Study:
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
          description: '`succeeded` once every variation has ended, if any of them succeeded.'
        progress:
          type: number
          title: Progress
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        spec:
          additionalProperties: true
          type: object
          title: Spec
        seed:
          type: integer
          title: Seed
        variations:
          items:
            $ref: '#/components/schemas/VariationRun'
          type: array
          title: Variations
        results:
          additionalProperties:
            type: string
          type: object
          title: Results
        created_at:
          type: string
          format: date-time
          title: Created At
      type: object
      required:
      - id
      - status
      - progress
      - dataset
      - spec
      - seed
      - variations
      - results
      - created_at
      title: Study
    StudyRequest:
      properties:
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}(@[0-9]{1,9})?$
            examples:
            - gas
          - type: 'null'
          title: Dataset
        spec:
          additionalProperties: true
          type: object
          title: Spec
          description: As for a run.
        variations:
          items:
            $ref: '#/components/schemas/Variation'
          type: array
          maxItems: 100
          minItems: 1
          title: Variations
          description: The first is the one that the others are held against; an empty patch is the spec
            itself.
        seed:
          anyOf:
          - type: integer
            exclusiveMaximum: 9007199254740992.0
            minimum: 0.0
          - type: 'null'
          title: Seed
          description: One for all the runs.
      additionalProperties: false
      type: object
      required:
      - spec
      - variations
      title: StudyRequest
      examples:
      - dataset: simulated-gas
        spec:
          deterministic:
            seasonal: true
          exogenous:
          - formula: anomaly(hdd, 5)
            name: heating
          horizon: 24
          identification:
            impact:
              industry:
              - '*'
              - '-'
              - +
              - '-'
              price:
              - '*'
              - +
              - +
              - +
              production:
              - '*'
              - '-'
              - +
              - +
              rigs:
              - +
              - '0'
              - '0'
              - '0'
            method: restrictions
            restrictions:
            - max: 0.07
              per: price
              response: production
              shock: activity
              type: elasticity
            - max: 0.07
              per: price
              response: production
              shock: demand
              type: elasticity
            shocks:
            - drilling
            - supply
            - activity
            - demand
          kind: svar
          lags: 2
          variables:
          - formula: log(gas_rigs)
            name: rigs
          - formula: log(gas_production)
            name: production
          - formula: log(industrial_production)
            name: industry
          - formula: log(henry_hub / cpi)
            name: price
        variations:
        - name: base
        - name: longer
          patch:
            lags: 6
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
          description: 'Default: `{"constant": true, "trend": false, "seasonal": false, "events": [],
            "broken_trends": []}`.'
        sample:
          $ref: '#/components/schemas/Span'
          description: 'Default: `{}`.'
        lags:
          anyOf:
          - type: integer
            maximum: 120.0
            minimum: 1.0
          - type: string
            enum:
            - aic
            - bic
            - hq
          title: Lags
          description: A number, or the criterion that chooses one.
        max_lags:
          anyOf:
          - type: integer
            maximum: 120.0
            minimum: 1.0
          - type: 'null'
          title: Max Lags
          description: The most that a criterion tries. By default a year's, as far as the sample allows.
        kind:
          type: string
          const: svar
          title: Kind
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
          - $ref: '#/components/schemas/Instrument'
          - $ref: '#/components/schemas/Heteroskedasticity'
          - $ref: '#/components/schemas/LongRun'
          - $ref: '#/components/schemas/MaxShare'
          title: Identification
          discriminator:
            propertyName: method
            mapping:
              heteroskedasticity: '#/components/schemas/Heteroskedasticity'
              instrument: '#/components/schemas/Instrument'
              long_run: '#/components/schemas/LongRun'
              max_share: '#/components/schemas/MaxShare'
              recursive: '#/components/schemas/Recursive'
              restrictions: '#/components/schemas/Restrictions'
          description: 'Default: `{"method": "recursive", "shocks": []}`.'
        inference:
          oneOf:
          - $ref: '#/components/schemas/Bayes'
          - $ref: '#/components/schemas/Ols'
          - $ref: '#/components/schemas/Bootstrap'
          title: Inference
          description: 'With an instrument or regimes, the default is the moving-block bootstrap. Default:
            `{"target_effective_draws": 2000, "rotation_budget": 200000000, "method": "bayes", "prior":
            {"type": "flat"}}`.'
          discriminator:
            propertyName: method
            mapping:
              bayes: '#/components/schemas/Bayes'
              bootstrap: '#/components/schemas/Bootstrap'
              ols: '#/components/schemas/Ols'
      additionalProperties: false
      type: object
      required:
      - variables
      - lags
      - kind
      title: SvarSpec
      description: A structural vector autoregression.
    Targets:
      properties:
        oil_share:
          type: number
          maximum: 0.3
          minimum: 0.001
          title: Oil Share
          description: Spending on oil over output.
          default: 0.029
        opec_share:
          type: number
          maximum: 0.99
          minimum: 0.01
          title: Opec Share
          default: 0.423
        opec_extraction_rate:
          type: number
          maximum: 0.5
          minimum: 0.001
          title: Opec Extraction Rate
          description: Production over reserves. In a partial cartel, that of the loyal members.
          default: 0.018
        non_opec_extraction_rate:
          type: number
          maximum: 0.5
          minimum: 0.001
          title: Non Opec Extraction Rate
          default: 0.036
        hours:
          type: number
          maximum: 1.0
          minimum: 0.01
          title: Hours
          default: 0.3333333333333333
        xi:
          anyOf:
          - type: number
            maximum: 0.9
            minimum: 0.002
          - type: 'null'
          title: Xi
          description: 'For a competitive market only: investment''s weight in exploration. By default,
            what these

            targets give for a cartel at the paper''s epsilon.'
      additionalProperties: false
      type: object
      title: Targets
      description: What the steady state without fracking must show, at an oil price of one.
    TransitionSpec:
      properties:
        years:
          type: integer
          maximum: 1200.0
          minimum: 20.0
          title: Years
          default: 300
        initial_multipliers:
          type: string
          enum:
          - inherited
          - zero
          title: Initial Multipliers
          description: Whether the cartel keeps the promises that it made before fracking.
          default: inherited
        initial_reserves:
          type: number
          maximum: 1.0
          minimum: 1.0e-06
          title: Initial Reserves
          description: Fracking's.
          default: 0.005
        land_persistence:
          type: number
          exclusiveMaximum: 1.0
          minimum: 0.0
          title: Land Persistence
          description: The part of the land still closed to fracking that stays closed for another year.
          default: 0.88
        target_shares:
          items:
            $ref: '#/components/schemas/ShareTarget'
          type: array
          maxItems: 100
          title: Target Shares
          description: If given, `land_persistence` is fitted to them.
          default: []
      additionalProperties: false
      type: object
      title: TransitionSpec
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
    Variation:
      properties:
        name:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9 _.,=()+-]{0,99}$
          title: Name
        patch:
          additionalProperties: true
          type: object
          title: Patch
          description: 'A JSON merge patch on the spec: objects merge, lists are replaced, and null removes.
            Default: `{}`.'
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}(@[0-9]{1,9})?$
            examples:
            - gas
          - type: 'null'
          title: Dataset
          description: By default, the study's.
      additionalProperties: false
      type: object
      required:
      - name
      title: Variation
    VariationRun:
      properties:
        name:
          type: string
          title: Name
        patch:
          additionalProperties: true
          type: object
          title: Patch
        run_id:
          type: string
          title: Run Id
        status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
          title: Status
          description: '`cancelled` also when the run has been deleted.'
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          default: []
      type: object
      required:
      - name
      - patch
      - run_id
      - status
      title: VariationRun
    Webhook:
      properties:
        url:
          type: string
          maxLength: 2000
          title: Url
          examples:
          - https://example.com/shockwell
        secret:
          anyOf:
          - type: string
            pattern: ^whsec_[A-Za-z0-9+/]{32,88}={0,2}$
          - type: 'null'
          title: Secret
          description: '`whsec_` and 24 to 64 bytes in base64. If omitted, the model''s stays or one is
            made up.'
      additionalProperties: false
      type: object
      required:
      - url
      title: Webhook
    WorldOilSpec:
      properties:
        kind:
          type: string
          const: world_oil
          title: Kind
        market:
          type: string
          enum:
          - cartel
          - competitive
          - partial_cartel
          title: Market
          default: cartel
        parameters:
          additionalProperties:
            type: number
          propertyNames:
            enum:
            - epsilon
            - rho1
            - rho2
            - sigma_A
            - sigma_u
            - sigma_uN
            - sigma_zetaO
            - rho1_zetaO
            - rho2_zetaO
            - sigma_zetaN
            - rho1_zetaN
            - rho2_zetaN
            - sigma_kappaO
            - rho1_kappaO
            - rho2_kappaO
            - deviating_share
            - beta
            - gamma
            - nu
            - alpha
            - delta
            - eta
            - lambda
            - eta_F
            - lambda_F
          type: object
          title: Parameters
          description: 'Those left out take the paper''s values. A shock whose sigma is 0 is absent. Default:
            `{}`.'
        targets:
          $ref: '#/components/schemas/Targets'
          description: 'Default: `{"oil_share": 0.029, "opec_share": 0.423, "opec_extraction_rate": 0.018,
            "non_opec_extraction_rate": 0.036, "hours": 0.3333333333333333}`.'
        gmm:
          anyOf:
          - $ref: '#/components/schemas/Gmm'
          - type: 'null'
        fracking:
          anyOf:
          - $ref: '#/components/schemas/Fracking'
          - type: 'null'
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          default: 30
      additionalProperties: false
      type: object
      required:
      - kind
      title: WorldOilSpec
      description: OPEC, a competitive fringe and fracking, in a world economy. It needs no dataset.
    ZeroRestriction:
      properties:
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
        horizons:
          items:
            anyOf:
            - type: integer
              maximum: 600.0
              minimum: 0.0
            - type: string
              enum:
              - long_run
          type: array
          maxItems: 601
          minItems: 1
          title: Horizons
          description: It must hold at each of these. 0 is impact, and `long_run` the sum over all horizons.
          default:
          - 0
        cumulative:
          type: boolean
          title: Cumulative
          description: Restrict the sum of the responses up to each horizon.
          default: false
        type:
          type: string
          const: zero
          title: Type
        variable:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - patternProperties:
              ^[A-Za-z][A-Za-z0-9_]{0,63}$:
                type: number
                maximum: 1000000000000.0
                minimum: -1000000000000.0
            type: object
            maxProperties: 20
            minProperties: 1
          title: Variable
      additionalProperties: false
      type: object
      required:
      - shock
      - type
      - variable
      title: ZeroRestriction
  securitySchemes:
    key:
      type: http
      scheme: bearer
security:
- key: []
- {}
