openapi: 3.1.0
info:
  title: Shockwell
  description: 'Tells other systems what moved an energy market. Upload a dataset, post a spec, read the
    results.


    Errors are RFC 9457 problems with a stable `code`. Dates are `1993-11`, `1993-Q4`, `1993` or ISO

    days. A number that is not finite is null. Once an API key has been made, requests need one.

    A write refuses a query parameter that it does not know. A read refuses it too, or names it in the

    header `Shockwell-Ignored`.

    '
  version: 0.2.0
paths:
  /v1/datasets/{name}:
    put:
      tags:
      - datasets
      summary: Put Dataset
      description: Upload a whole dataset. The body is the file, and its format is told from its content.
      operationId: put_dataset
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/frequency'
      - $ref: '#/components/parameters/aggregate'
      - $ref: '#/components/parameters/share_weeks'
      - $ref: '#/components/parameters/gaps'
      - $ref: '#/components/parameters/columns'
      - $ref: '#/components/parameters/where'
      - $ref: '#/components/parameters/rename'
      - $ref: '#/components/parameters/encoding'
      - $ref: '#/components/parameters/delimiter'
      - $ref: '#/components/parameters/decimal'
      - $ref: '#/components/parameters/missing'
      - $ref: '#/components/parameters/suffixes'
      - $ref: '#/components/parameters/date_order'
      - $ref: '#/components/parameters/date_cells'
      - $ref: '#/components/parameters/member'
      - $ref: '#/components/parameters/date_format'
      - $ref: '#/components/parameters/first_year'
      - $ref: '#/components/parameters/year_start'
      - $ref: '#/components/parameters/year_named_for'
      - $ref: '#/components/parameters/time_zone'
      - $ref: '#/components/parameters/stray_dates'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/header_row'
      - $ref: '#/components/parameters/first_row'
      - $ref: '#/components/parameters/last_row'
      - $ref: '#/components/parameters/layout'
      - $ref: '#/components/parameters/date_column'
      - $ref: '#/components/parameters/entity.put_dataset'
      - $ref: '#/components/parameters/every_entity'
      - $ref: '#/components/parameters/series_column'
      - $ref: '#/components/parameters/value_column'
      - $ref: '#/components/parameters/dry_run'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '201':
          $ref: '#/components/responses/status_201'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '200':
          $ref: '#/components/responses/status_200.put_dataset'
        '412':
          $ref: '#/components/responses/status_412'
        '413':
          $ref: '#/components/responses/status_413'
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
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/frequency'
      - $ref: '#/components/parameters/aggregate'
      - $ref: '#/components/parameters/share_weeks'
      - $ref: '#/components/parameters/gaps'
      - $ref: '#/components/parameters/columns'
      - $ref: '#/components/parameters/where'
      - $ref: '#/components/parameters/rename'
      - $ref: '#/components/parameters/encoding'
      - $ref: '#/components/parameters/delimiter'
      - $ref: '#/components/parameters/decimal'
      - $ref: '#/components/parameters/missing'
      - $ref: '#/components/parameters/suffixes'
      - $ref: '#/components/parameters/date_order'
      - $ref: '#/components/parameters/date_cells'
      - $ref: '#/components/parameters/member'
      - $ref: '#/components/parameters/date_format'
      - $ref: '#/components/parameters/first_year'
      - $ref: '#/components/parameters/year_start'
      - $ref: '#/components/parameters/year_named_for'
      - $ref: '#/components/parameters/time_zone'
      - $ref: '#/components/parameters/stray_dates'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/header_row'
      - $ref: '#/components/parameters/first_row'
      - $ref: '#/components/parameters/last_row'
      - $ref: '#/components/parameters/layout'
      - $ref: '#/components/parameters/date_column'
      - $ref: '#/components/parameters/entity.put_dataset'
      - $ref: '#/components/parameters/every_entity'
      - $ref: '#/components/parameters/series_column'
      - $ref: '#/components/parameters/value_column'
      - $ref: '#/components/parameters/dry_run'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '201':
          $ref: '#/components/responses/status_201'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '200':
          $ref: '#/components/responses/status_200.put_dataset'
        '412':
          $ref: '#/components/responses/status_412'
        '413':
          $ref: '#/components/responses/status_413'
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
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/version.get_dataset'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    delete:
      tags:
      - datasets
      summary: Delete Dataset
      description: Delete every version. Refused while runs or models use it, unless `force` deletes them.
      operationId: delete_dataset
      parameters:
      - $ref: '#/components/parameters/name'
      - name: force
        in: query
        required: false
        schema:
          type: boolean
          default: false
          title: Force
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          description: Withdraw this version, and delete nothing.
          title: Version
        description: Withdraw this version, and delete nothing.
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '204':
          $ref: '#/components/responses/status_204'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '409':
          $ref: '#/components/responses/status_409'
        '412':
          $ref: '#/components/responses/status_412'
  /v1/datasets:
    get:
      tags:
      - datasets
      summary: List Datasets
      description: The newest version of each dataset, by name.
      operationId: list_datasets
      parameters:
      - $ref: '#/components/parameters/cursor'
      - $ref: '#/components/parameters/limit'
      responses:
        '200':
          $ref: '#/components/responses/status_200.list_datasets'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/datasets/{name}/versions:
    get:
      tags:
      - datasets
      summary: List Dataset Versions
      description: Every version, newest first. One that was withdrawn has `withdrawn_at`.
      operationId: list_dataset_versions
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/cursor'
      - $ref: '#/components/parameters/limit'
      responses:
        '200':
          $ref: '#/components/responses/status_200.list_datasets'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/datasets/{name}/versions/{n}:
    delete:
      tags:
      - datasets
      summary: Withdraw Dataset Version
      description: Take one version out of use. It can still be read, and its number is never used again.
      operationId: withdraw_dataset_version
      parameters:
      - $ref: '#/components/parameters/name'
      - name: n
        in: path
        required: true
        schema:
          type: integer
          minimum: 1
          exclusiveMaximum: 2147483648
          title: N
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '204':
          $ref: '#/components/responses/status_204'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '409':
          $ref: '#/components/responses/status_409'
        '412':
          $ref: '#/components/responses/status_412'
  /v1/datasets/{name}/observations:
    get:
      tags:
      - datasets
      summary: Get Observations
      description: The numbers as they were read. Either format uploads again unchanged.
      operationId: get_observations
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/version.get_dataset'
      - $ref: '#/components/parameters/entity.get_observations'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observations'
            text/csv:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/datasets/{name}/diagnostics:
    get:
      tags:
      - datasets
      summary: Diagnose Columns
      description: A run's diagnostics before any run, on the columns that `variable` names, or on all.
      operationId: diagnose_columns
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
      - $ref: '#/components/parameters/version.diagnose_columns'
      - $ref: '#/components/parameters/start.diagnose_columns'
      - $ref: '#/components/parameters/end.diagnose_columns'
      - $ref: '#/components/parameters/lags'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    post:
      tags:
      - datasets
      summary: Diagnose Spec
      description: The same for an `svar` spec, with its formulas and deterministic terms. Stores nothing.
      operationId: diagnose_spec
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
      - $ref: '#/components/parameters/version.diagnose_columns'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SvarSpec'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/datasets/{name}/feed:
    put:
      tags:
      - datasets
      summary: Put Feed
      description: Declare columns as outside series. The dataset need not exist yet; nothing is fetched.
      operationId: put_feed
      parameters:
      - $ref: '#/components/parameters/name'
      - name: dry_run
        in: query
        required: false
        schema:
          type: boolean
          description: Check it, and store nothing.
          default: false
          title: Dry Run
        description: Check it, and store nothing.
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Feed'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            ETag:
              $ref: '#/components/headers/ETag'
            Shockwell-Digest:
              $ref: '#/components/headers/Shockwell-Digest'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '200':
          description: Replaced, or a dry run.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            ETag:
              $ref: '#/components/headers/ETag'
            Shockwell-Digest:
              $ref: '#/components/headers/Shockwell-Digest'
        '412':
          $ref: '#/components/responses/status_412'
    get:
      tags:
      - datasets
      summary: Get Feed
      description: The declared series.
      operationId: get_feed
      parameters:
      - $ref: '#/components/parameters/name'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            ETag:
              $ref: '#/components/headers/ETag'
            Shockwell-Digest:
              $ref: '#/components/headers/Shockwell-Digest'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    delete:
      tags:
      - datasets
      summary: Delete Feed
      description: Stop refreshing. The data stay.
      operationId: delete_feed
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '204':
          $ref: '#/components/responses/status_204'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '412':
          $ref: '#/components/responses/status_412'
  /v1/datasets/{name}/feed/state:
    get:
      tags:
      - datasets
      summary: Get Feed State
      description: Whether the feed is known to work.
      operationId: get_feed_state
      parameters:
      - $ref: '#/components/parameters/name'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FeedState'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/datasets/{name}/feed/trial:
    post:
      tags:
      - datasets
      summary: Try Feed
      description: Fetch this feed, and give the dataset as its refresh would leave it. Stores nothing.
      operationId: try_feed
      parameters:
      - $ref: '#/components/parameters/name'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Feed'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observations'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/datasets/{name}/refresh:
    post:
      tags:
      - datasets
      summary: Refresh Dataset
      description: Fetch every declared series now. If one fails, the reply is a 502 and nothing changes.
      operationId: refresh_dataset
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '201':
          $ref: '#/components/responses/status_201'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '200':
          description: Nothing changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Location:
              $ref: '#/components/headers/Location'
            ETag:
              $ref: '#/components/headers/ETag'
        '412':
          $ref: '#/components/responses/status_412'
        '413':
          $ref: '#/components/responses/status_413'
  /v1/runs:
    post:
      tags:
      - runs
      summary: Create Run
      description: Check a spec against its data and queue the estimation.
      operationId: create_run
      parameters:
      - $ref: '#/components/parameters/idempotency-key'
      - $ref: '#/components/parameters/prefer'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequest'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
      responses:
        '202':
          $ref: '#/components/responses/status_202'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    get:
      tags:
      - runs
      summary: List Runs
      description: Runs, newest first.
      operationId: list_runs
      parameters:
      - $ref: '#/components/parameters/cursor'
      - $ref: '#/components/parameters/limit'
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
          $ref: '#/components/responses/status_200.list_runs'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/runs/{id}:
    get:
      tags:
      - runs
      summary: Get Run
      description: A run's state. A failed run is a 200 that holds its problem.
      operationId: get_run
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/prefer'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    delete:
      tags:
      - runs
      summary: Delete Run
      description: Delete a run and its results, stopping it if need be.
      operationId: delete_run
      parameters:
      - $ref: '#/components/parameters/id'
      responses:
        '204':
          $ref: '#/components/responses/status_204'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '409':
          $ref: '#/components/responses/status_409'
  /v1/runs/{id}/cancel:
    post:
      tags:
      - runs
      summary: Cancel Run
      description: Stop a queued or running run.
      operationId: cancel_run
      parameters:
      - $ref: '#/components/parameters/id'
      responses:
        '200':
          $ref: '#/components/responses/status_200.cancel_run'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '409':
          $ref: '#/components/responses/status_409'
  /v1/runs/{id}/summary:
    get:
      tags:
      - results
      summary: Summary
      description: The sample, parameters, statistics and warnings.
      operationId: get_run_summary
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/irf:
    get:
      tags:
      - results
      summary: Impulse responses
      description: Each variable's response to each named shock. Horizon 0 is impact. Shocks are one standard
        deviation unless the spec scales them.
      operationId: get_run_irf
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_irf'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_irf'
      - $ref: '#/components/parameters/state'
      - $ref: '#/components/parameters/multiplier'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/fevd:
    get:
      tags:
      - results
      summary: Variance shares
      description: Each shock's share of a variable's forecast error variance, counting responses 0 to
        h.
      operationId: get_run_fevd
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/response_shares:
    get:
      tags:
      - results
      summary: Shares of the squared response
      description: Each shock's share of a variable's squared responses at horizon h alone, not cumulated.
      operationId: get_run_response_shares
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/decomposition:
    get:
      tags:
      - results
      summary: Historical decomposition
      description: By date, how far each shock moved each variable. A variable's `point` series add up
        to its data.
      operationId: get_run_decomposition
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/itemise.get_run_decomposition'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/units.get_run_decomposition'
      - $ref: '#/components/parameters/change'
      - $ref: '#/components/parameters/models'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/shocks:
    get:
      tags:
      - results
      summary: Structural shocks
      description: The named shocks by date, in standard deviations or in units of their stated scale.
      operationId: get_run_shocks
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_shocks'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/residuals:
    get:
      tags:
      - results
      summary: Residuals
      description: Each variable's one-step errors by date, before any shock is told from another.
      operationId: get_run_residuals
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/standardised'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/filled:
    get:
      tags:
      - results
      summary: Filled values
      description: Each variable by date, with bands where it is not published. It needs `sample.missing`.
      operationId: get_run_filled
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_filled'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/units.get_run_filled'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/gap:
    get:
      tags:
      - results
      summary: Gap from the long-run relation
      description: By date, how far a variable stands above the level that a long-run relation implies,
        in the model's units. A series' `shock` names the relation. It needs `cointegration`.
      operationId: get_run_gap
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_gap'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/volatility:
    get:
      tags:
      - results
      summary: Volatility
      description: By date, the standard deviation of all shocks against that of a typical period. It
        needs `inference.volatility`. With `inference.drift`, that of each variable's residual.
      operationId: get_run_volatility
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/attribution:
    get:
      tags:
      - results
      summary: Attribution
      description: Each shock's and each group's part in a variable's change between two dates.
      operationId: get_run_attribution
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_attribution'
      - $ref: '#/components/parameters/start.get_run_attribution'
      - $ref: '#/components/parameters/end.get_run_attribution'
      - $ref: '#/components/parameters/periods.get_run_attribution'
      - $ref: '#/components/parameters/basis'
      - $ref: '#/components/parameters/units.get_run_attribution'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/group'
      - $ref: '#/components/parameters/itemise.get_run_attribution'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/pool_untraced'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/counterfactual:
    get:
      tags:
      - results
      summary: Counterfactual paths
      description: 'Each variable as `observed`, and as `counterfactual`: without some shocks from a date
        on.'
      operationId: get_run_counterfactual
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_counterfactual'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_counterfactual'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/units.get_run_counterfactual'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/elasticity:
    get:
      tags:
      - results
      summary: Elasticities
      description: For each shock, the `response` at each horizon divided by the impact on `per`.
      operationId: get_run_elasticity
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_elasticity'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/versus'
      - $ref: '#/components/parameters/cumulative.get_run_elasticity'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/reaction:
    get:
      tags:
      - results
      summary: Dynamic elasticity
      description: How `response` follows a lasting unit rise in `per`, by its own structural equation.
      operationId: get_run_reaction
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_reaction'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/cumulative.get_run_reaction'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/spectrum:
    get:
      tags:
      - results
      summary: Spectrum
      description: Each shock's part in a variable's variance, by frequency in radians or by band.
      operationId: get_run_spectrum
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_spectrum'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/measure'
      - $ref: '#/components/parameters/periods.get_run_spectrum'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/forecast:
    get:
      tags:
      - results
      summary: Forecast
      description: Dated paths past the sample. Bands hold parameter and shock uncertainty.
      operationId: get_run_forecast
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_forecast'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_forecast'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_forecast'
      - $ref: '#/components/parameters/published.get_run_forecast'
      - $ref: '#/components/parameters/above.get_run_forecast'
      - $ref: '#/components/parameters/strip'
      - $ref: '#/components/parameters/exogenous'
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
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/scenarios:
    post:
      tags:
      - results
      summary: Scenario
      description: A forecast that meets given paths of variables or shocks, and how plausible it is.
        It changes nothing, and the same body gives the same answer.
      operationId: post_run_scenarios
      parameters:
      - $ref: '#/components/parameters/id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Scenario'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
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
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.post_run_scenarios'
  /v1/runs/{id}/backtest:
    get:
      tags:
      - results
      summary: Backtest
      description: Errors and band coverage of forecasts from earlier origins, against a random walk.
      operationId: get_run_backtest
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_backtest'
      - $ref: '#/components/parameters/origins'
      - $ref: '#/components/parameters/start.get_run_backtest'
      - $ref: '#/components/parameters/end.get_run_backtest'
      - $ref: '#/components/parameters/published.get_run_backtest'
      - $ref: '#/components/parameters/level.get_run_backtest'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_backtest'
      - $ref: '#/components/parameters/foresight'
      - $ref: '#/components/parameters/benchmark'
      - $ref: '#/components/parameters/by_origin'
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/priors:
    get:
      tags:
      - results
      summary: Priors and posteriors
      description: 'Each parameter of stated equations before and after the data: medians, means, bands
        and histograms.'
      operationId: get_run_priors
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/parameter'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/histograms'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Priors'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/transition:
    get:
      tags:
      - results
      summary: Transition
      description: 'By year, the path to a new steady state: changes in percent, and shares as fractions.'
      operationId: get_run_transition
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/sensitivity:
    get:
      tags:
      - results
      summary: Sensitivity
      description: How each estimate depends on each moment of the data, and the model's moments on it.
      operationId: get_run_sensitivity
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/description:
    get:
      tags:
      - results
      summary: Description
      description: A panel's market shares, production and operating entities by group and period, and
        how its largest firms' investment moves with the price.
      operationId: get_run_description
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Description'
            text/csv:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/lag_distribution:
    get:
      tags:
      - results
      summary: Lags from investment to production
      description: 'By group, the share of the entities with each lag: `observed`, allowing for those
        that have yet to produce, and `geometric` at the estimated rate.'
      operationId: get_run_lag_distribution
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/diagnostics:
    get:
      tags:
      - results
      summary: Diagnostics
      description: Tests of the data and of the model's fit.
      operationId: get_run_diagnostics
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/draws:
    get:
      tags:
      - results
      summary: Stored draws
      description: An .npz file, which `numpy.load` opens. Each kind's page lists its arrays.
      operationId: get_run_draws
      parameters:
      - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: Successful Response
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Content-Disposition:
              $ref: '#/components/headers/Content-Disposition'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/runs/{id}/report:
    get:
      tags:
      - results
      summary: Report
      description: 'One self-contained HTML page: findings, warnings, charts and how to reproduce them.'
      operationId: get_run_report
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/periods.get_run_report'
      - $ref: '#/components/parameters/steps.get_run_report'
      - $ref: '#/components/parameters/above.get_run_report'
      - $ref: '#/components/parameters/forecast_from'
      - $ref: '#/components/parameters/start.get_run_report'
      - $ref: '#/components/parameters/end.get_run_report'
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema:
                type: string
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/runs/{id}/workbook:
    get:
      tags:
      - results
      summary: Workbook
      description: An .xlsx file with the numbers behind the report's tables, unrounded.
      operationId: get_run_workbook
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/periods.get_run_report'
      - $ref: '#/components/parameters/steps.get_run_report'
      - $ref: '#/components/parameters/above.get_run_report'
      - $ref: '#/components/parameters/forecast_from'
      - $ref: '#/components/parameters/start.get_run_report'
      - $ref: '#/components/parameters/end.get_run_report'
      responses:
        '200':
          description: Successful Response
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
            Content-Disposition:
              $ref: '#/components/headers/Content-Disposition'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/runs/{id}/revision:
    get:
      tags:
      - results
      summary: Get Run Revision
      description: What changed since the run `against`, by default the model's previous good run.
      operationId: get_run_revision
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/against.get_run_revision'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
            text/csv:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/studies:
    post:
      tags:
      - studies
      summary: Create Study
      description: Check every variation, and queue a run for each.
      operationId: create_study
      parameters:
      - $ref: '#/components/parameters/idempotency-key'
      - $ref: '#/components/parameters/prefer'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StudyRequest'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
      responses:
        '202':
          description: Queued; see `Location`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Location:
              $ref: '#/components/headers/Location'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    get:
      tags:
      - studies
      summary: List Studies
      description: Studies, newest first.
      operationId: list_studies
      parameters:
      - $ref: '#/components/parameters/cursor'
      - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Study_'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/studies/{id}:
    get:
      tags:
      - studies
      summary: Get Study
      description: A study and the state of each variation.
      operationId: get_study
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/prefer'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    delete:
      tags:
      - studies
      summary: Delete Study
      description: Delete a study and its runs.
      operationId: delete_study
      parameters:
      - $ref: '#/components/parameters/id'
      responses:
        '204':
          $ref: '#/components/responses/status_204'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/studies/{id}/cancel:
    post:
      tags:
      - studies
      summary: Cancel Study
      description: Stop the variations that have not ended.
      operationId: cancel_study
      parameters:
      - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/studies/{id}/report:
    get:
      tags:
      - studies
      summary: Get Study Report
      description: 'One self-contained HTML page: the variations side by side, and where they disagree.'
      operationId: get_study_report
      parameters:
      - $ref: '#/components/parameters/id'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_report'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '409':
          $ref: '#/components/responses/status_409'
  /v1/studies/{id}/comparison:
    get:
      tags:
      - studies
      summary: Comparison
      description: 'Which variation does best: its marginal likelihood where it has one, and its backtest,
        on the rows that all share.'
      operationId: get_study_comparison
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_backtest'
      - $ref: '#/components/parameters/origins'
      - $ref: '#/components/parameters/start.get_run_backtest'
      - $ref: '#/components/parameters/end.get_run_backtest'
      - $ref: '#/components/parameters/published.get_run_backtest'
      - $ref: '#/components/parameters/level.get_run_backtest'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_study_comparison'
      - $ref: '#/components/parameters/foresight'
      - $ref: '#/components/parameters/benchmark'
      - $ref: '#/components/parameters/by_origin'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Standing_'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/summary:
    get:
      tags:
      - studies
      summary: Summary
      description: For each variation, with the range across them. The sample, parameters, statistics
        and warnings.
      operationId: get_study_summary
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/irf:
    get:
      tags:
      - studies
      summary: Impulse responses
      description: For each variation, with the range across them. Each variable's response to each named
        shock. Horizon 0 is impact. Shocks are one standard deviation unless the spec scales them.
      operationId: get_study_irf
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_irf'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_irf'
      - $ref: '#/components/parameters/state'
      - $ref: '#/components/parameters/multiplier'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/fevd:
    get:
      tags:
      - studies
      summary: Variance shares
      description: For each variation, with the range across them. Each shock's share of a variable's
        forecast error variance, counting responses 0 to h.
      operationId: get_study_fevd
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/response_shares:
    get:
      tags:
      - studies
      summary: Shares of the squared response
      description: For each variation, with the range across them. Each shock's share of a variable's
        squared responses at horizon h alone, not cumulated.
      operationId: get_study_response_shares
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/decomposition:
    get:
      tags:
      - studies
      summary: Historical decomposition
      description: For each variation, with the range across them. By date, how far each shock moved each
        variable. A variable's `point` series add up to its data.
      operationId: get_study_decomposition
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/itemise.get_run_decomposition'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/units.get_run_decomposition'
      - $ref: '#/components/parameters/change'
      - $ref: '#/components/parameters/models'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/shocks:
    get:
      tags:
      - studies
      summary: Structural shocks
      description: For each variation, with the range across them. The named shocks by date, in standard
        deviations or in units of their stated scale.
      operationId: get_study_shocks
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_shocks'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/residuals:
    get:
      tags:
      - studies
      summary: Residuals
      description: For each variation, with the range across them. Each variable's one-step errors by
        date, before any shock is told from another.
      operationId: get_study_residuals
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/standardised'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/filled:
    get:
      tags:
      - studies
      summary: Filled values
      description: For each variation, with the range across them. Each variable by date, with bands where
        it is not published. It needs `sample.missing`.
      operationId: get_study_filled
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_filled'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/units.get_run_filled'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/gap:
    get:
      tags:
      - studies
      summary: Gap from the long-run relation
      description: For each variation, with the range across them. By date, how far a variable stands
        above the level that a long-run relation implies, in the model's units. A series' `shock` names
        the relation. It needs `cointegration`.
      operationId: get_study_gap
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_gap'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/volatility:
    get:
      tags:
      - studies
      summary: Volatility
      description: For each variation, with the range across them. By date, the standard deviation of
        all shocks against that of a typical period. It needs `inference.volatility`. With `inference.drift`,
        that of each variable's residual.
      operationId: get_study_volatility
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/attribution:
    get:
      tags:
      - studies
      summary: Attribution
      description: For each variation, with the range across them. Each shock's and each group's part
        in a variable's change between two dates.
      operationId: get_study_attribution
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_attribution'
      - $ref: '#/components/parameters/start.get_run_attribution'
      - $ref: '#/components/parameters/end.get_run_attribution'
      - $ref: '#/components/parameters/periods.get_run_attribution'
      - $ref: '#/components/parameters/basis'
      - $ref: '#/components/parameters/units.get_run_attribution'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/group'
      - $ref: '#/components/parameters/itemise.get_run_attribution'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/pool_untraced'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/counterfactual:
    get:
      tags:
      - studies
      summary: Counterfactual paths
      description: 'For each variation, with the range across them. Each variable as `observed`, and as
        `counterfactual`: without some shocks from a date on.'
      operationId: get_study_counterfactual
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_counterfactual'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_counterfactual'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/units.get_run_counterfactual'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/elasticity:
    get:
      tags:
      - studies
      summary: Elasticities
      description: For each variation, with the range across them. For each shock, the `response` at each
        horizon divided by the impact on `per`.
      operationId: get_study_elasticity
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_elasticity'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/versus'
      - $ref: '#/components/parameters/cumulative.get_run_elasticity'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/reaction:
    get:
      tags:
      - studies
      summary: Dynamic elasticity
      description: For each variation, with the range across them. How `response` follows a lasting unit
        rise in `per`, by its own structural equation.
      operationId: get_study_reaction
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_reaction'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/cumulative.get_run_reaction'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/spectrum:
    get:
      tags:
      - studies
      summary: Spectrum
      description: For each variation, with the range across them. Each shock's part in a variable's variance,
        by frequency in radians or by band.
      operationId: get_study_spectrum
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_spectrum'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/measure'
      - $ref: '#/components/parameters/periods.get_run_spectrum'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/forecast:
    get:
      tags:
      - studies
      summary: Forecast
      description: For each variation, with the range across them. Dated paths past the sample. Bands
        hold parameter and shock uncertainty.
      operationId: get_study_forecast
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_forecast'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_forecast'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_forecast'
      - $ref: '#/components/parameters/published.get_run_forecast'
      - $ref: '#/components/parameters/above.get_run_forecast'
      - $ref: '#/components/parameters/strip'
      - $ref: '#/components/parameters/exogenous'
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
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/backtest:
    get:
      tags:
      - studies
      summary: Backtest
      description: For each variation, with the range across them. Errors and band coverage of forecasts
        from earlier origins, against a random walk.
      operationId: get_study_backtest
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_backtest'
      - $ref: '#/components/parameters/origins'
      - $ref: '#/components/parameters/start.get_run_backtest'
      - $ref: '#/components/parameters/end.get_run_backtest'
      - $ref: '#/components/parameters/published.get_run_backtest'
      - $ref: '#/components/parameters/level.get_run_backtest'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_backtest'
      - $ref: '#/components/parameters/foresight'
      - $ref: '#/components/parameters/benchmark'
      - $ref: '#/components/parameters/by_origin'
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/priors:
    get:
      tags:
      - studies
      summary: Priors and posteriors
      description: 'For each variation, with the range across them. Each parameter of stated equations
        before and after the data: medians, means, bands and histograms.'
      operationId: get_study_priors
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/parameter'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/histograms'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Priors_'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/transition:
    get:
      tags:
      - studies
      summary: Transition
      description: 'For each variation, with the range across them. By year, the path to a new steady
        state: changes in percent, and shares as fractions.'
      operationId: get_study_transition
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/sensitivity:
    get:
      tags:
      - studies
      summary: Sensitivity
      description: For each variation, with the range across them. How each estimate depends on each moment
        of the data, and the model's moments on it.
      operationId: get_study_sensitivity
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/description:
    get:
      tags:
      - studies
      summary: Description
      description: For each variation, with the range across them. A panel's market shares, production
        and operating entities by group and period, and how its largest firms' investment moves with the
        price.
      operationId: get_study_description
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison_Description_'
            text/csv:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/lag_distribution:
    get:
      tags:
      - studies
      summary: Lags from investment to production
      description: 'For each variation, with the range across them. By group, the share of the entities
        with each lag: `observed`, allowing for those that have yet to produce, and `geometric` at the
        estimated rate.'
      operationId: get_study_lag_distribution
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/diagnostics:
    get:
      tags:
      - studies
      summary: Diagnostics
      description: For each variation, with the range across them. Tests of the data and of the model's
        fit.
      operationId: get_study_diagnostics
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/models/{name}:
    put:
      tags:
      - models
      summary: Put Model
      description: 'Save a model, after checking its spec against today''s data. This starts no run.


        Changed gates judge its runs of this spec again. `dry_run` saves nothing, answers 200, and says

        in `warnings` whether `latest` would move or vanish.'
      operationId: put_model
      parameters:
      - $ref: '#/components/parameters/name'
      - name: dry_run
        in: query
        required: false
        schema:
          type: boolean
          default: false
          title: Dry Run
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ModelDefinition'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Model'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            ETag:
              $ref: '#/components/headers/ETag'
            Shockwell-Digest:
              $ref: '#/components/headers/Shockwell-Digest'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '200':
          description: Replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Model'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            ETag:
              $ref: '#/components/headers/ETag'
            Shockwell-Digest:
              $ref: '#/components/headers/Shockwell-Digest'
        '412':
          $ref: '#/components/responses/status_412'
    get:
      tags:
      - models
      summary: Get Model
      description: A model's definition and its next slot.
      operationId: get_model
      parameters:
      - $ref: '#/components/parameters/name'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Model'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            ETag:
              $ref: '#/components/headers/ETag'
            Shockwell-Digest:
              $ref: '#/components/headers/Shockwell-Digest'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    delete:
      tags:
      - models
      summary: Delete Model
      description: Delete a model and its deliveries. Its runs and its publications stay.
      operationId: delete_model
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '204':
          $ref: '#/components/responses/status_204'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '412':
          $ref: '#/components/responses/status_412'
  /v1/models:
    get:
      tags:
      - models
      summary: List Models
      description: Models, by name.
      operationId: list_models
      parameters:
      - $ref: '#/components/parameters/cursor'
      - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Model_'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/pause:
    post:
      tags:
      - models
      summary: Pause Model
      description: Stop the schedule and `on_new_data`.
      operationId: pause_model
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '200':
          $ref: '#/components/responses/status_200.pause_model'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '412':
          $ref: '#/components/responses/status_412'
  /v1/models/{name}/resume:
    post:
      tags:
      - models
      summary: Resume Model
      description: Go on from the next slot or version. Those that passed while paused are not made up.
      operationId: resume_model
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '200':
          $ref: '#/components/responses/status_200.pause_model'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '412':
          $ref: '#/components/responses/status_412'
  /v1/models/{name}/runs:
    post:
      tags:
      - models
      summary: Run Model
      description: Run now, on the dataset as it stands.
      operationId: run_model
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/idempotency-key'
      - $ref: '#/components/parameters/prefer'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '202':
          $ref: '#/components/responses/status_202'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    get:
      tags:
      - models
      summary: List Model Runs
      description: The model's runs, newest first.
      operationId: list_model_runs
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/cursor'
      - $ref: '#/components/parameters/limit'
      responses:
        '200':
          $ref: '#/components/responses/status_200.list_runs'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/runs/{id}/accept:
    post:
      tags:
      - models
      summary: Accept Model Run
      description: Overrule the gates that hold a run. It becomes `latest`, unless a good run is newer.
      operationId: accept_model_run
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '200':
          $ref: '#/components/responses/status_200.cancel_run'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '409':
          $ref: '#/components/responses/status_409'
        '412':
          $ref: '#/components/responses/status_412'
  /v1/models/{name}/latest:
    get:
      tags:
      - models
      summary: Get Latest
      description: The pinned run, or else the newest that succeeded and passed the gates; and its staleness.
      operationId: get_latest
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Latest'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/track-record:
    get:
      tags:
      - models
      summary: Get Track Record
      description: The forecasts that it published, against the outcomes now known and beside no change.
      operationId: get_track_record
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/by_origin'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrackRecord'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '409':
          $ref: '#/components/responses/status_409'
  /v1/models/{name}/publications:
    get:
      tags:
      - models
      summary: List Publications
      description: Every move of `latest`, newest first. They outlive their runs, and the model too.
      operationId: list_publications
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/cursor'
      - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Publication_'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/pin:
    put:
      tags:
      - models
      summary: Pin Model
      description: Hold `latest` on one good run, while newer ones go on being made.
      operationId: pin_model
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Pin'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Latest'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '409':
          $ref: '#/components/responses/status_409'
        '412':
          $ref: '#/components/responses/status_412'
    delete:
      tags:
      - models
      summary: Unpin Model
      description: Let `latest` be the newest good run again.
      operationId: unpin_model
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/if-match'
      - $ref: '#/components/parameters/if-none-match'
      responses:
        '204':
          $ref: '#/components/responses/status_204'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '412':
          $ref: '#/components/responses/status_412'
  /v1/models/{name}/deliveries:
    get:
      tags:
      - models
      summary: List Deliveries
      description: The webhook's deliveries, newest first.
      operationId: list_deliveries
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/cursor'
      - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Delivery_'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/deliveries/{id}:
    get:
      tags:
      - models
      summary: Get Delivery
      description: A delivery and its attempts.
      operationId: get_delivery
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    delete:
      tags:
      - models
      summary: Delete Delivery
      description: Forget a delivery, and stop trying.
      operationId: delete_delivery
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/id'
      responses:
        '204':
          $ref: '#/components/responses/status_204'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/deliveries/{id}/retry:
    post:
      tags:
      - models
      summary: Retry Delivery
      description: Send it again now, to the model's present URL.
      operationId: retry_delivery
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /healthz:
    get:
      tags:
      - operations
      summary: Get Health
      description: The process is alive.
      operationId: get_health
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_health'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
      security: []
  /readyz:
    get:
      tags:
      - operations
      summary: Get Readiness
      description: The database has this release's schema and room on its disk; the broker answers. Or
        503.
      operationId: get_readiness
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_health'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /:
    get:
      tags:
      - operations
      summary: Get Front Page
      description: The models and the newest runs, for people.
      operationId: get_front_page
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_report'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/latest/summary:
    get:
      tags:
      - latest results
      summary: Summary
      description: The sample, parameters, statistics and warnings.
      operationId: get_latest_summary
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/irf:
    get:
      tags:
      - latest results
      summary: Impulse responses
      description: Each variable's response to each named shock. Horizon 0 is impact. Shocks are one standard
        deviation unless the spec scales them.
      operationId: get_latest_irf
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_irf'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_irf'
      - $ref: '#/components/parameters/state'
      - $ref: '#/components/parameters/multiplier'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/fevd:
    get:
      tags:
      - latest results
      summary: Variance shares
      description: Each shock's share of a variable's forecast error variance, counting responses 0 to
        h.
      operationId: get_latest_fevd
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/response_shares:
    get:
      tags:
      - latest results
      summary: Shares of the squared response
      description: Each shock's share of a variable's squared responses at horizon h alone, not cumulated.
      operationId: get_latest_response_shares
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/decomposition:
    get:
      tags:
      - latest results
      summary: Historical decomposition
      description: By date, how far each shock moved each variable. A variable's `point` series add up
        to its data.
      operationId: get_latest_decomposition
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/itemise.get_run_decomposition'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/units.get_run_decomposition'
      - $ref: '#/components/parameters/change'
      - $ref: '#/components/parameters/models'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/shocks:
    get:
      tags:
      - latest results
      summary: Structural shocks
      description: The named shocks by date, in standard deviations or in units of their stated scale.
      operationId: get_latest_shocks
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_shocks'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/residuals:
    get:
      tags:
      - latest results
      summary: Residuals
      description: Each variable's one-step errors by date, before any shock is told from another.
      operationId: get_latest_residuals
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/standardised'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/filled:
    get:
      tags:
      - latest results
      summary: Filled values
      description: Each variable by date, with bands where it is not published. It needs `sample.missing`.
      operationId: get_latest_filled
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_filled'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/units.get_run_filled'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/gap:
    get:
      tags:
      - latest results
      summary: Gap from the long-run relation
      description: By date, how far a variable stands above the level that a long-run relation implies,
        in the model's units. A series' `shock` names the relation. It needs `cointegration`.
      operationId: get_latest_gap
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_gap'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/volatility:
    get:
      tags:
      - latest results
      summary: Volatility
      description: By date, the standard deviation of all shocks against that of a typical period. It
        needs `inference.volatility`. With `inference.drift`, that of each variable's residual.
      operationId: get_latest_volatility
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/attribution:
    get:
      tags:
      - latest results
      summary: Attribution
      description: Each shock's and each group's part in a variable's change between two dates.
      operationId: get_latest_attribution
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_attribution'
      - $ref: '#/components/parameters/start.get_run_attribution'
      - $ref: '#/components/parameters/end.get_run_attribution'
      - $ref: '#/components/parameters/periods.get_run_attribution'
      - $ref: '#/components/parameters/basis'
      - $ref: '#/components/parameters/units.get_run_attribution'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/group'
      - $ref: '#/components/parameters/itemise.get_run_attribution'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/pool_untraced'
      - $ref: '#/components/parameters/as_of'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/counterfactual:
    get:
      tags:
      - latest results
      summary: Counterfactual paths
      description: 'Each variable as `observed`, and as `counterfactual`: without some shocks from a date
        on.'
      operationId: get_latest_counterfactual
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_counterfactual'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_counterfactual'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/units.get_run_counterfactual'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/elasticity:
    get:
      tags:
      - latest results
      summary: Elasticities
      description: For each shock, the `response` at each horizon divided by the impact on `per`.
      operationId: get_latest_elasticity
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_elasticity'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/versus'
      - $ref: '#/components/parameters/cumulative.get_run_elasticity'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/reaction:
    get:
      tags:
      - latest results
      summary: Dynamic elasticity
      description: How `response` follows a lasting unit rise in `per`, by its own structural equation.
      operationId: get_latest_reaction
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_reaction'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/cumulative.get_run_reaction'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/spectrum:
    get:
      tags:
      - latest results
      summary: Spectrum
      description: Each shock's part in a variable's variance, by frequency in radians or by band.
      operationId: get_latest_spectrum
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_spectrum'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/measure'
      - $ref: '#/components/parameters/periods.get_run_spectrum'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/forecast:
    get:
      tags:
      - latest results
      summary: Forecast
      description: Dated paths past the sample. Bands hold parameter and shock uncertainty.
      operationId: get_latest_forecast
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_forecast'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_forecast'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_forecast'
      - $ref: '#/components/parameters/published.get_run_forecast'
      - $ref: '#/components/parameters/above.get_run_forecast'
      - $ref: '#/components/parameters/strip'
      - $ref: '#/components/parameters/exogenous'
      - $ref: '#/components/parameters/as_of'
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
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/scenarios:
    post:
      tags:
      - latest results
      summary: Scenario
      description: A forecast that meets given paths of variables or shocks, and how plausible it is.
        It changes nothing, and the same body gives the same answer.
      operationId: post_latest_scenarios
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/as_of'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Scenario'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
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
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.post_latest_scenarios'
  /v1/models/{name}/latest/backtest:
    get:
      tags:
      - latest results
      summary: Backtest
      description: Errors and band coverage of forecasts from earlier origins, against a random walk.
      operationId: get_latest_backtest
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_backtest'
      - $ref: '#/components/parameters/origins'
      - $ref: '#/components/parameters/start.get_run_backtest'
      - $ref: '#/components/parameters/end.get_run_backtest'
      - $ref: '#/components/parameters/published.get_run_backtest'
      - $ref: '#/components/parameters/level.get_run_backtest'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_backtest'
      - $ref: '#/components/parameters/foresight'
      - $ref: '#/components/parameters/benchmark'
      - $ref: '#/components/parameters/by_origin'
      - $ref: '#/components/parameters/as_of'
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
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/priors:
    get:
      tags:
      - latest results
      summary: Priors and posteriors
      description: 'Each parameter of stated equations before and after the data: medians, means, bands
        and histograms.'
      operationId: get_latest_priors
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/parameter'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/histograms'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Priors'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/transition:
    get:
      tags:
      - latest results
      summary: Transition
      description: 'By year, the path to a new steady state: changes in percent, and shares as fractions.'
      operationId: get_latest_transition
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/sensitivity:
    get:
      tags:
      - latest results
      summary: Sensitivity
      description: How each estimate depends on each moment of the data, and the model's moments on it.
      operationId: get_latest_sensitivity
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/description:
    get:
      tags:
      - latest results
      summary: Description
      description: A panel's market shares, production and operating entities by group and period, and
        how its largest firms' investment moves with the price.
      operationId: get_latest_description
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Description'
            text/csv:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/lag_distribution:
    get:
      tags:
      - latest results
      summary: Lags from investment to production
      description: 'By group, the share of the entities with each lag: `observed`, allowing for those
        that have yet to produce, and `geometric` at the estimated rate.'
      operationId: get_latest_lag_distribution
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/diagnostics:
    get:
      tags:
      - latest results
      summary: Diagnostics
      description: Tests of the data and of the model's fit.
      operationId: get_latest_diagnostics
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
      - $ref: '#/components/parameters/as_of'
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
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/draws:
    get:
      tags:
      - latest results
      summary: Stored draws
      description: An .npz file, which `numpy.load` opens. Each kind's page lists its arrays.
      operationId: get_latest_draws
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          description: Successful Response
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            Content-Disposition:
              $ref: '#/components/headers/Content-Disposition'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/latest/report:
    get:
      tags:
      - latest results
      summary: Report
      description: 'One self-contained HTML page: findings, warnings, charts and how to reproduce them.'
      operationId: get_latest_report
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/periods.get_run_report'
      - $ref: '#/components/parameters/steps.get_run_report'
      - $ref: '#/components/parameters/above.get_run_report'
      - $ref: '#/components/parameters/forecast_from'
      - $ref: '#/components/parameters/start.get_run_report'
      - $ref: '#/components/parameters/end.get_run_report'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema:
                type: string
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/latest/workbook:
    get:
      tags:
      - latest results
      summary: Workbook
      description: An .xlsx file with the numbers behind the report's tables, unrounded.
      operationId: get_latest_workbook
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/periods.get_run_report'
      - $ref: '#/components/parameters/steps.get_run_report'
      - $ref: '#/components/parameters/above.get_run_report'
      - $ref: '#/components/parameters/forecast_from'
      - $ref: '#/components/parameters/start.get_run_report'
      - $ref: '#/components/parameters/end.get_run_report'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          description: Successful Response
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
            Content-Disposition:
              $ref: '#/components/headers/Content-Disposition'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/models/{name}/latest/revision:
    get:
      tags:
      - latest results
      summary: Get Latest Revision
      description: What changed since the run `against`, by default the model's previous good run.
      operationId: get_latest_revision
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/against.get_run_revision'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
            text/csv:
              schema:
                type: string
                format: binary
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Ignored:
              $ref: '#/components/headers/Shockwell-Ignored'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/datasets/{name}/files/observations:
    get:
      tags:
      - files
      summary: Observations, as a file
      description: The same as `/v1/datasets/{name}/observations`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_observations_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/version.get_dataset'
      - $ref: '#/components/parameters/entity.get_observations'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_observations_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/datasets/{name}/files/diagnostics:
    get:
      tags:
      - files
      summary: Diagnostics, as a file
      description: The same as `/v1/datasets/{name}/diagnostics`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: diagnose_columns_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
      - $ref: '#/components/parameters/version.diagnose_columns'
      - $ref: '#/components/parameters/start.diagnose_columns'
      - $ref: '#/components/parameters/end.diagnose_columns'
      - $ref: '#/components/parameters/lags'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_observations_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
    post:
      tags:
      - files
      summary: Diagnostics, as a file
      description: The same as `/v1/datasets/{name}/diagnostics`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: diagnose_spec_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
      - $ref: '#/components/parameters/version.diagnose_columns'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SvarSpec'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
      responses:
        '200':
          description: Successful Response
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            application/json:
              schema:
                type: object
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/runs/{id}/files/summary:
    get:
      tags:
      - files
      summary: Summary, as a file
      description: The same as `/v1/runs/{id}/summary`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_summary_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/irf:
    get:
      tags:
      - files
      summary: Impulse responses, as a file
      description: The same as `/v1/runs/{id}/irf`, declared as bytes in whichever `format` is asked for.
        In a generated client, use this for every format but JSON.
      operationId: get_run_irf_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_irf'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_irf'
      - $ref: '#/components/parameters/state'
      - $ref: '#/components/parameters/multiplier'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/fevd:
    get:
      tags:
      - files
      summary: Variance shares, as a file
      description: The same as `/v1/runs/{id}/fevd`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_fevd_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/response_shares:
    get:
      tags:
      - files
      summary: Shares of the squared response, as a file
      description: The same as `/v1/runs/{id}/response_shares`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_response_shares_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/decomposition:
    get:
      tags:
      - files
      summary: Historical decomposition, as a file
      description: The same as `/v1/runs/{id}/decomposition`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_decomposition_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/itemise.get_run_decomposition'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/units.get_run_decomposition'
      - $ref: '#/components/parameters/change'
      - $ref: '#/components/parameters/models'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/shocks:
    get:
      tags:
      - files
      summary: Structural shocks, as a file
      description: The same as `/v1/runs/{id}/shocks`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_shocks_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_shocks'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/residuals:
    get:
      tags:
      - files
      summary: Residuals, as a file
      description: The same as `/v1/runs/{id}/residuals`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_residuals_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/standardised'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/filled:
    get:
      tags:
      - files
      summary: Filled values, as a file
      description: The same as `/v1/runs/{id}/filled`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_filled_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_filled'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/units.get_run_filled'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/gap:
    get:
      tags:
      - files
      summary: Gap from the long-run relation, as a file
      description: The same as `/v1/runs/{id}/gap`, declared as bytes in whichever `format` is asked for.
        In a generated client, use this for every format but JSON.
      operationId: get_run_gap_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_gap'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/volatility:
    get:
      tags:
      - files
      summary: Volatility, as a file
      description: The same as `/v1/runs/{id}/volatility`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_volatility_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/attribution:
    get:
      tags:
      - files
      summary: Attribution, as a file
      description: The same as `/v1/runs/{id}/attribution`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_attribution_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_attribution'
      - $ref: '#/components/parameters/start.get_run_attribution'
      - $ref: '#/components/parameters/end.get_run_attribution'
      - $ref: '#/components/parameters/periods.get_run_attribution'
      - $ref: '#/components/parameters/basis'
      - $ref: '#/components/parameters/units.get_run_attribution'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/group'
      - $ref: '#/components/parameters/itemise.get_run_attribution'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/pool_untraced'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/counterfactual:
    get:
      tags:
      - files
      summary: Counterfactual paths, as a file
      description: The same as `/v1/runs/{id}/counterfactual`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_counterfactual_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_counterfactual'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_counterfactual'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/units.get_run_counterfactual'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/elasticity:
    get:
      tags:
      - files
      summary: Elasticities, as a file
      description: The same as `/v1/runs/{id}/elasticity`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_elasticity_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_elasticity'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/versus'
      - $ref: '#/components/parameters/cumulative.get_run_elasticity'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/reaction:
    get:
      tags:
      - files
      summary: Dynamic elasticity, as a file
      description: The same as `/v1/runs/{id}/reaction`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_reaction_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_reaction'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/cumulative.get_run_reaction'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/spectrum:
    get:
      tags:
      - files
      summary: Spectrum, as a file
      description: The same as `/v1/runs/{id}/spectrum`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_spectrum_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_spectrum'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/measure'
      - $ref: '#/components/parameters/periods.get_run_spectrum'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/forecast:
    get:
      tags:
      - files
      summary: Forecast, as a file
      description: The same as `/v1/runs/{id}/forecast`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_forecast_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_forecast'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_forecast'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_forecast'
      - $ref: '#/components/parameters/published.get_run_forecast'
      - $ref: '#/components/parameters/above.get_run_forecast'
      - $ref: '#/components/parameters/strip'
      - $ref: '#/components/parameters/exogenous'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/scenarios:
    post:
      tags:
      - files
      summary: Scenario, as a file
      description: The same as `/v1/runs/{id}/scenarios`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: post_run_scenarios_file
      parameters:
      - $ref: '#/components/parameters/id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Scenario'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
      responses:
        '200':
          description: Successful Response
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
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
            application/json:
              schema:
                type: object
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.post_run_scenarios'
  /v1/runs/{id}/files/backtest:
    get:
      tags:
      - files
      summary: Backtest, as a file
      description: The same as `/v1/runs/{id}/backtest`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_backtest_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_backtest'
      - $ref: '#/components/parameters/origins'
      - $ref: '#/components/parameters/start.get_run_backtest'
      - $ref: '#/components/parameters/end.get_run_backtest'
      - $ref: '#/components/parameters/published.get_run_backtest'
      - $ref: '#/components/parameters/level.get_run_backtest'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_backtest'
      - $ref: '#/components/parameters/foresight'
      - $ref: '#/components/parameters/benchmark'
      - $ref: '#/components/parameters/by_origin'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/priors:
    get:
      tags:
      - files
      summary: Priors and posteriors, as a file
      description: The same as `/v1/runs/{id}/priors`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_priors_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/parameter'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/histograms'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/transition:
    get:
      tags:
      - files
      summary: Transition, as a file
      description: The same as `/v1/runs/{id}/transition`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_transition_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/sensitivity:
    get:
      tags:
      - files
      summary: Sensitivity, as a file
      description: The same as `/v1/runs/{id}/sensitivity`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_sensitivity_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/description:
    get:
      tags:
      - files
      summary: Description, as a file
      description: The same as `/v1/runs/{id}/description`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_description_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/lag_distribution:
    get:
      tags:
      - files
      summary: Lags from investment to production, as a file
      description: The same as `/v1/runs/{id}/lag_distribution`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_lag_distribution_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/diagnostics:
    get:
      tags:
      - files
      summary: Diagnostics, as a file
      description: The same as `/v1/runs/{id}/diagnostics`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_run_diagnostics_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_run_summary'
  /v1/runs/{id}/files/revision:
    get:
      tags:
      - files
      summary: Revision, as a file
      description: The same as `/v1/runs/{id}/revision`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_run_revision_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/against.get_run_revision'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_run_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
  /v1/studies/{id}/files/comparison:
    get:
      tags:
      - files
      summary: Comparison, as a file
      description: The same as `/v1/studies/{id}/comparison`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_comparison_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_backtest'
      - $ref: '#/components/parameters/origins'
      - $ref: '#/components/parameters/start.get_run_backtest'
      - $ref: '#/components/parameters/end.get_run_backtest'
      - $ref: '#/components/parameters/published.get_run_backtest'
      - $ref: '#/components/parameters/level.get_run_backtest'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_study_comparison'
      - $ref: '#/components/parameters/foresight'
      - $ref: '#/components/parameters/benchmark'
      - $ref: '#/components/parameters/by_origin'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/summary:
    get:
      tags:
      - files
      summary: Summary, as a file
      description: The same as `/v1/studies/{id}/summary`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_summary_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_observations_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/irf:
    get:
      tags:
      - files
      summary: Impulse responses, as a file
      description: The same as `/v1/studies/{id}/irf`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_study_irf_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_irf'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_irf'
      - $ref: '#/components/parameters/state'
      - $ref: '#/components/parameters/multiplier'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/fevd:
    get:
      tags:
      - files
      summary: Variance shares, as a file
      description: The same as `/v1/studies/{id}/fevd`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_study_fevd_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/response_shares:
    get:
      tags:
      - files
      summary: Shares of the squared response, as a file
      description: The same as `/v1/studies/{id}/response_shares`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_response_shares_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/decomposition:
    get:
      tags:
      - files
      summary: Historical decomposition, as a file
      description: The same as `/v1/studies/{id}/decomposition`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_decomposition_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/itemise.get_run_decomposition'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/units.get_run_decomposition'
      - $ref: '#/components/parameters/change'
      - $ref: '#/components/parameters/models'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/shocks:
    get:
      tags:
      - files
      summary: Structural shocks, as a file
      description: The same as `/v1/studies/{id}/shocks`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_study_shocks_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_shocks'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/residuals:
    get:
      tags:
      - files
      summary: Residuals, as a file
      description: The same as `/v1/studies/{id}/residuals`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_residuals_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/standardised'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/filled:
    get:
      tags:
      - files
      summary: Filled values, as a file
      description: The same as `/v1/studies/{id}/filled`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_study_filled_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_filled'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/units.get_run_filled'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/gap:
    get:
      tags:
      - files
      summary: Gap from the long-run relation, as a file
      description: The same as `/v1/studies/{id}/gap`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_study_gap_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_gap'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/volatility:
    get:
      tags:
      - files
      summary: Volatility, as a file
      description: The same as `/v1/studies/{id}/volatility`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_volatility_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/attribution:
    get:
      tags:
      - files
      summary: Attribution, as a file
      description: The same as `/v1/studies/{id}/attribution`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_attribution_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_attribution'
      - $ref: '#/components/parameters/start.get_run_attribution'
      - $ref: '#/components/parameters/end.get_run_attribution'
      - $ref: '#/components/parameters/periods.get_run_attribution'
      - $ref: '#/components/parameters/basis'
      - $ref: '#/components/parameters/units.get_run_attribution'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/group'
      - $ref: '#/components/parameters/itemise.get_run_attribution'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/pool_untraced'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/counterfactual:
    get:
      tags:
      - files
      summary: Counterfactual paths, as a file
      description: The same as `/v1/studies/{id}/counterfactual`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_counterfactual_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_counterfactual'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_counterfactual'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/units.get_run_counterfactual'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/elasticity:
    get:
      tags:
      - files
      summary: Elasticities, as a file
      description: The same as `/v1/studies/{id}/elasticity`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_elasticity_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_elasticity'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/versus'
      - $ref: '#/components/parameters/cumulative.get_run_elasticity'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/reaction:
    get:
      tags:
      - files
      summary: Dynamic elasticity, as a file
      description: The same as `/v1/studies/{id}/reaction`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_reaction_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_reaction'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/cumulative.get_run_reaction'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/spectrum:
    get:
      tags:
      - files
      summary: Spectrum, as a file
      description: The same as `/v1/studies/{id}/spectrum`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_spectrum_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_spectrum'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/measure'
      - $ref: '#/components/parameters/periods.get_run_spectrum'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/forecast:
    get:
      tags:
      - files
      summary: Forecast, as a file
      description: The same as `/v1/studies/{id}/forecast`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_forecast_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_forecast'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_forecast'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_forecast'
      - $ref: '#/components/parameters/published.get_run_forecast'
      - $ref: '#/components/parameters/above.get_run_forecast'
      - $ref: '#/components/parameters/strip'
      - $ref: '#/components/parameters/exogenous'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/backtest:
    get:
      tags:
      - files
      summary: Backtest, as a file
      description: The same as `/v1/studies/{id}/backtest`, declared as bytes in whichever `format` is
        asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_backtest_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_backtest'
      - $ref: '#/components/parameters/origins'
      - $ref: '#/components/parameters/start.get_run_backtest'
      - $ref: '#/components/parameters/end.get_run_backtest'
      - $ref: '#/components/parameters/published.get_run_backtest'
      - $ref: '#/components/parameters/level.get_run_backtest'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_backtest'
      - $ref: '#/components/parameters/foresight'
      - $ref: '#/components/parameters/benchmark'
      - $ref: '#/components/parameters/by_origin'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/priors:
    get:
      tags:
      - files
      summary: Priors and posteriors, as a file
      description: The same as `/v1/studies/{id}/priors`, declared as bytes in whichever `format` is asked
        for. In a generated client, use this for every format but JSON.
      operationId: get_study_priors_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/parameter'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/histograms'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/transition:
    get:
      tags:
      - files
      summary: Transition, as a file
      description: The same as `/v1/studies/{id}/transition`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_transition_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/sensitivity:
    get:
      tags:
      - files
      summary: Sensitivity, as a file
      description: The same as `/v1/studies/{id}/sensitivity`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_sensitivity_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_observations_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/description:
    get:
      tags:
      - files
      summary: Description, as a file
      description: The same as `/v1/studies/{id}/description`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_description_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_observations_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/lag_distribution:
    get:
      tags:
      - files
      summary: Lags from investment to production, as a file
      description: The same as `/v1/studies/{id}/lag_distribution`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_lag_distribution_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_study_comparison_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/studies/{id}/files/diagnostics:
    get:
      tags:
      - files
      summary: Diagnostics, as a file
      description: The same as `/v1/studies/{id}/diagnostics`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_study_diagnostics_file
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_observations_file'
        '404':
          $ref: '#/components/responses/status_404'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_study_comparison'
  /v1/models/{name}/latest/files/summary:
    get:
      tags:
      - files
      summary: Summary, as a file
      description: The same as `/v1/models/{name}/latest/summary`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_summary_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/irf:
    get:
      tags:
      - files
      summary: Impulse responses, as a file
      description: The same as `/v1/models/{name}/latest/irf`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_irf_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_irf'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_irf'
      - $ref: '#/components/parameters/state'
      - $ref: '#/components/parameters/multiplier'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/fevd:
    get:
      tags:
      - files
      summary: Variance shares, as a file
      description: The same as `/v1/models/{name}/latest/fevd`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_fevd_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/response_shares:
    get:
      tags:
      - files
      summary: Shares of the squared response, as a file
      description: The same as `/v1/models/{name}/latest/response_shares`, declared as bytes in whichever
        `format` is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_response_shares_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/decomposition:
    get:
      tags:
      - files
      summary: Historical decomposition, as a file
      description: The same as `/v1/models/{name}/latest/decomposition`, declared as bytes in whichever
        `format` is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_decomposition_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/itemise.get_run_decomposition'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/units.get_run_decomposition'
      - $ref: '#/components/parameters/change'
      - $ref: '#/components/parameters/models'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/shocks:
    get:
      tags:
      - files
      summary: Structural shocks, as a file
      description: The same as `/v1/models/{name}/latest/shocks`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_shocks_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/flip.get_run_shocks'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/residuals:
    get:
      tags:
      - files
      summary: Residuals, as a file
      description: The same as `/v1/models/{name}/latest/residuals`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_residuals_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/standardised'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/filled:
    get:
      tags:
      - files
      summary: Filled values, as a file
      description: The same as `/v1/models/{name}/latest/filled`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_filled_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_filled'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/units.get_run_filled'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/gap:
    get:
      tags:
      - files
      summary: Gap from the long-run relation, as a file
      description: The same as `/v1/models/{name}/latest/gap`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_gap_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_gap'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/volatility:
    get:
      tags:
      - files
      summary: Volatility, as a file
      description: The same as `/v1/models/{name}/latest/volatility`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_volatility_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_decomposition'
      - $ref: '#/components/parameters/end.get_run_residuals'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/attribution:
    get:
      tags:
      - files
      summary: Attribution, as a file
      description: The same as `/v1/models/{name}/latest/attribution`, declared as bytes in whichever
        `format` is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_attribution_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_attribution'
      - $ref: '#/components/parameters/start.get_run_attribution'
      - $ref: '#/components/parameters/end.get_run_attribution'
      - $ref: '#/components/parameters/periods.get_run_attribution'
      - $ref: '#/components/parameters/basis'
      - $ref: '#/components/parameters/units.get_run_attribution'
      - $ref: '#/components/parameters/events'
      - $ref: '#/components/parameters/group'
      - $ref: '#/components/parameters/itemise.get_run_attribution'
      - $ref: '#/components/parameters/grouped'
      - $ref: '#/components/parameters/pool_untraced'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/counterfactual:
    get:
      tags:
      - files
      summary: Counterfactual paths, as a file
      description: The same as `/v1/models/{name}/latest/counterfactual`, declared as bytes in whichever
        `format` is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_counterfactual_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_counterfactual'
      - $ref: '#/components/parameters/cumulative.get_run_irf'
      - $ref: '#/components/parameters/start.get_run_counterfactual'
      - $ref: '#/components/parameters/end.get_run_decomposition'
      - $ref: '#/components/parameters/units.get_run_counterfactual'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/elasticity:
    get:
      tags:
      - files
      summary: Elasticities, as a file
      description: The same as `/v1/models/{name}/latest/elasticity`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_elasticity_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_elasticity'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/versus'
      - $ref: '#/components/parameters/cumulative.get_run_elasticity'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/reaction:
    get:
      tags:
      - files
      summary: Dynamic elasticity, as a file
      description: The same as `/v1/models/{name}/latest/reaction`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_reaction_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/response.get_run_reaction'
      - $ref: '#/components/parameters/per'
      - $ref: '#/components/parameters/cumulative.get_run_reaction'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/spectrum:
    get:
      tags:
      - files
      summary: Spectrum, as a file
      description: The same as `/v1/models/{name}/latest/spectrum`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_spectrum_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/shock.get_run_fevd'
      - $ref: '#/components/parameters/cumulative.get_run_spectrum'
      - $ref: '#/components/parameters/at'
      - $ref: '#/components/parameters/against.get_run_irf'
      - $ref: '#/components/parameters/measure'
      - $ref: '#/components/parameters/periods.get_run_spectrum'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/forecast:
    get:
      tags:
      - files
      summary: Forecast, as a file
      description: The same as `/v1/models/{name}/latest/forecast`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_forecast_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_forecast'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/estimator'
      - $ref: '#/components/parameters/histogram'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_forecast'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_forecast'
      - $ref: '#/components/parameters/published.get_run_forecast'
      - $ref: '#/components/parameters/above.get_run_forecast'
      - $ref: '#/components/parameters/strip'
      - $ref: '#/components/parameters/exogenous'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/scenarios:
    post:
      tags:
      - files
      summary: Scenario, as a file
      description: The same as `/v1/models/{name}/latest/scenarios`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: post_latest_scenarios_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/as_of'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Scenario'
        description: 'JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8,
          UTF-16 or UTF-32, with or without a byte-order mark. A key given twice is refused.'
      responses:
        '200':
          description: Successful Response
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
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
            application/json:
              schema:
                type: object
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            Shockwell-Run:
              $ref: '#/components/headers/Shockwell-Run'
            Shockwell-Dataset:
              $ref: '#/components/headers/Shockwell-Dataset'
            Shockwell-Stale:
              $ref: '#/components/headers/Shockwell-Stale'
            ETag:
              $ref: '#/components/headers/ETag'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.post_latest_scenarios'
  /v1/models/{name}/latest/files/backtest:
    get:
      tags:
      - files
      summary: Backtest, as a file
      description: The same as `/v1/models/{name}/latest/backtest`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_backtest_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/steps.get_run_backtest'
      - $ref: '#/components/parameters/origins'
      - $ref: '#/components/parameters/start.get_run_backtest'
      - $ref: '#/components/parameters/end.get_run_backtest'
      - $ref: '#/components/parameters/published.get_run_backtest'
      - $ref: '#/components/parameters/level.get_run_backtest'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/units.get_run_backtest'
      - $ref: '#/components/parameters/foresight'
      - $ref: '#/components/parameters/benchmark'
      - $ref: '#/components/parameters/by_origin'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/priors:
    get:
      tags:
      - files
      summary: Priors and posteriors, as a file
      description: The same as `/v1/models/{name}/latest/priors`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_priors_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/parameter'
      - $ref: '#/components/parameters/level.get_run_irf'
      - $ref: '#/components/parameters/bins'
      - $ref: '#/components/parameters/histograms'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/transition:
    get:
      tags:
      - files
      summary: Transition, as a file
      description: The same as `/v1/models/{name}/latest/transition`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_transition_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/variable.get_run_irf'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/sensitivity:
    get:
      tags:
      - files
      summary: Sensitivity, as a file
      description: The same as `/v1/models/{name}/latest/sensitivity`, declared as bytes in whichever
        `format` is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_sensitivity_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/description:
    get:
      tags:
      - files
      summary: Description, as a file
      description: The same as `/v1/models/{name}/latest/description`, declared as bytes in whichever
        `format` is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_description_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/lag_distribution:
    get:
      tags:
      - files
      summary: Lags from investment to production, as a file
      description: The same as `/v1/models/{name}/latest/lag_distribution`, declared as bytes in whichever
        `format` is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_lag_distribution_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_run_irf'
      - $ref: '#/components/parameters/title'
      - $ref: '#/components/parameters/source'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_irf_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/diagnostics:
    get:
      tags:
      - files
      summary: Diagnostics, as a file
      description: The same as `/v1/models/{name}/latest/diagnostics`, declared as bytes in whichever
        `format` is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_diagnostics_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/test'
      - $ref: '#/components/parameters/variable.diagnose_columns'
      - $ref: '#/components/parameters/test_lags'
      - $ref: '#/components/parameters/adf_lags'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
        '304':
          $ref: '#/components/responses/status_304.get_latest_summary'
  /v1/models/{name}/latest/files/revision:
    get:
      tags:
      - files
      summary: Revision, as a file
      description: The same as `/v1/models/{name}/latest/revision`, declared as bytes in whichever `format`
        is asked for. In a generated client, use this for every format but JSON.
      operationId: get_latest_revision_file
      parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/against.get_run_revision'
      - $ref: '#/components/parameters/format.get_observations'
      - $ref: '#/components/parameters/as_of'
      responses:
        '200':
          $ref: '#/components/responses/status_200.get_latest_summary_file'
        '404':
          $ref: '#/components/responses/status_404'
        '409':
          $ref: '#/components/responses/status_409'
        '422':
          $ref: '#/components/responses/status_422'
        default:
          $ref: '#/components/responses/status_default'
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
          description: When the request was made.
        status_code:
          anyOf:
          - type: integer
          - type: 'null'
          title: Status Code
          description: The receiver's HTTP status. Null if it gave none.
        error:
          anyOf:
          - type: string
          - type: 'null'
          title: Error
          description: Null when the receiver took it.
        retry_after_seconds:
          anyOf:
          - type: number
          - type: 'null'
          title: Retry After Seconds
          description: The wait that the receiver asked for with `Retry-After`, up to a day.
      type: object
      required:
      - at
      title: Attempt
    Attribution:
      properties:
        variable:
          type: string
          title: Variable
          description: The one whose change is explained.
        start:
          type: string
          title: Start
          description: The date that the change is measured from.
        end:
          type: string
          title: End
          description: The date that the change is measured to.
        change:
          type: number
          title: Change
          description: Read from the data. Without the groups, the `point` values add up to it, and the
            means.
        contributions:
          items:
            $ref: '#/components/schemas/Contribution'
          type: array
          title: Contributions
          description: The change, split by source.
        estimator:
          type: string
          title: Estimator
          description: The rule that chose the model behind every `point`.
        models:
          type: integer
          title: Models
          description: How many draws the medians and bands rest on.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
        label:
          anyOf:
          - type: string
          - type: 'null'
          title: Label
          description: The variable's, from the spec.
        basis:
          type: string
          title: Basis
          description: '`history` or `news`, as the query asked.'
          default: history
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
          description: 'Of the change and its parts: the spec''s `unit`, `percentage points` of a rate,
            `%`, or an

            expression of the columns.'
        start_level:
          anyOf:
          - type: number
          - type: 'null'
          title: Start Level
          description: In `level_unit`.
        end_level:
          anyOf:
          - type: number
          - type: 'null'
          title: End Level
          description: The variable at `end`, in `level_unit`.
        level_unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Level Unit
          description: The unit in which the variable's level is shown.
        percent_of:
          anyOf:
          - type: string
          - type: 'null'
          title: Percent Of
          description: 'With `units=percent`: the level that it is a percent of, with its date and value.'
        provisional:
          type: boolean
          title: Provisional
          description: Whether values that are yet to be published, or a longer sample, will revise the
            parts.
          default: false
        assumed:
          additionalProperties:
            additionalProperties:
              type: number
            type: object
          type: object
          title: Assumed
          description: 'By column and date, the values of the spec''s `outlook` that it rests on. Default:
            `{}`.'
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
    AttributionMove:
      properties:
        central:
          type: string
          enum:
          - point
          - mean
          - median
          title: Central
          description: Which figure of each run is compared. It is the median where either has no sound
            mean.
          default: mean
        old:
          items:
            type: number
          type: array
          title: Old
          description: The other run's.
        new:
          items:
            type: number
          type: array
          title: New
          description: The same from this run.
        change:
          items:
            type: number
          type: array
          title: Change
          description: '`new` less `old`. The causes'' effects add up to it.'
        causes:
          items:
            $ref: '#/components/schemas/Cause'
          type: array
          title: Causes
          description: In the order in which they were applied.
        start:
          type: string
          title: Start
          description: The date that the change is measured from.
        end:
          type: string
          title: End
          description: The date that the change is measured to.
        sources:
          items:
            type: string
          type: array
          title: Sources
          description: The shocks and other parts, in the order of the lists.
        labels:
          items:
            anyOf:
            - type: string
            - type: 'null'
          type: array
          title: Labels
          description: The sources', from the spec.
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
          description: 'Of the parts: the headline''s, or percentage points where that is a rate.'
        latest:
          $ref: '#/components/schemas/Window'
          description: This run's own default window, which may have moved on.
      type: object
      required:
      - old
      - new
      - change
      - causes
      - start
      - end
      - sources
      - labels
      - unit
      - latest
      title: AttributionMove
      description: The news in the other run's default window, as each run explains it. Lists are by source.
    Average:
      properties:
        point:
          anyOf:
          - type: number
          - type: 'null'
          title: Point
          description: The average of the series' `point`.
        median:
          anyOf:
          - type: number
          - type: 'null'
          title: Median
          description: Of the paths' averages.
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
          description: Of the paths' averages. Do not use it where the series' `central` is `median`.
        bands:
          items:
            $ref: '#/components/schemas/Interval'
          type: array
          title: Bands
          description: Of the paths' averages, so they allow for how the steps move together.
        probabilities:
          items:
            $ref: '#/components/schemas/Chance'
          type: array
          title: Probabilities
          description: One for each `above`.
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
          description: The series'.
      type: object
      required:
      - point
      - median
      - mean
      - bands
      - probabilities
      - unit
      title: Average
    Axis:
      properties:
        name:
          type: string
          title: Name
          description: What the series run over.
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
          description: One for each number in a series.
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
          description: One for each variable and step.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
        origins:
          items:
            type: string
          type: array
          title: Origins
          description: The last date of each window.
          default: []
        assumed:
          additionalProperties:
            anyOf:
            - type: string
            - type: number
          type: object
          title: Assumed
          description: 'The outlook by which these columns were foreseen at each origin. Default: `{}`.'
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
          description: The probability or confidence, such as 0.68.
        lower:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Lower
          description: Its low edge, along the axis. Null where that is not finite.
        upper:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Upper
          description: Its high edge, along the axis. Null where that is not finite.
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
          description: Where the upper of two rays begins.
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
          description: Selects this method. The other fields are its settings.
        prior:
          oneOf:
          - $ref: '#/components/schemas/FlatPrior'
          - $ref: '#/components/schemas/ConjugatePrior'
          - $ref: '#/components/schemas/MinnesotaPrior'
          - $ref: '#/components/schemas/StructuralPrior'
          title: Prior
          description: 'With `equations` it is `structural`, which is then the default. Default: `{"type":
            "flat", "dof": "T"}`.'
          discriminator:
            propertyName: type
            mapping:
              flat: '#/components/schemas/FlatPrior'
              minnesota: '#/components/schemas/MinnesotaPrior'
              normal_inverse_wishart: '#/components/schemas/ConjugatePrior'
              structural: '#/components/schemas/StructuralPrior'
        weights:
          items:
            $ref: '#/components/schemas/RowWeight'
          type: array
          maxItems: 100
          title: Weights
          description: 'With `equations`: spans of rows that count for less, such as an earlier regime.'
          default: []
        pandemic:
          anyOf:
          - $ref: '#/components/schemas/Pandemic'
          - type: 'null'
          description: Let the shocks of a pandemic be larger, so that its rows count for less.
        volatility:
          anyOf:
          - $ref: '#/components/schemas/Volatility'
          - type: 'null'
          description: Common volatility and fat tails, which need no dates. Adds the result `volatility`.
        drift:
          anyOf:
          - $ref: '#/components/schemas/Drift'
          - type: 'null'
          description: Coefficients and volatilities that change over time. Results then take `at` and
            `against`.
        robust:
          anyOf:
          - $ref: '#/components/schemas/Robust'
          - type: 'null'
          description: Also give bands that do not depend on the prior over rotations.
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
    BetaDensity:
      properties:
        min:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Min
          description: The density is zero below this.
        max:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Max
          description: And above this.
        family:
          type: string
          const: beta
          title: Family
          description: Selects this distribution. The other fields are its parameters.
        a:
          anyOf:
          - type: number
            maximum: 100000000.0
            minimum: 0.1
          - type: 'null'
          title: A
          description: The first shape. Larger moves the mass towards 1.
        b:
          anyOf:
          - type: number
            maximum: 100000000.0
            minimum: 0.1
          - type: 'null'
          title: B
          description: The second shape. Larger moves the mass towards 0.
        mean:
          anyOf:
          - type: number
            exclusiveMaximum: 1.0
            exclusiveMinimum: 0.0
          - type: 'null'
          title: Mean
          description: With `sd`, in place of the shapes.
        sd:
          anyOf:
          - type: number
            exclusiveMaximum: 0.5
            minimum: 0.0001
          - type: 'null'
          title: Sd
          description: The standard deviation, with `mean`.
      additionalProperties: false
      type: object
      required:
      - family
      title: BetaDensity
      description: Between 0 and 1. Give the shapes `a` and `b`, or `mean` and `sd`.
    Bins:
      properties:
        edges:
          items:
            type: number
          type: array
          title: Edges
          description: Of the bins, rising; one more than `mass` has.
        mass:
          items:
            type: number
          type: array
          title: Mass
          description: The share of the draws between each two edges.
        below:
          type: number
          title: Below
          description: The share beyond the first edge; at most a hundredth.
        above:
          type: number
          title: Above
          description: The share of the draws beyond the last edge.
      type: object
      required:
      - edges
      - mass
      - below
      - above
      title: Bins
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
          description: Selects this method. The other fields are its settings.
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
          description: How many times the model is refitted.
          default: 2000
        block_length:
          anyOf:
          - type: integer
            maximum: 10000.0
            minimum: 1.0
          - type: string
            enum:
            - auto
            - jentsch_lunsford
          - type: 'null'
          title: Block Length
          description: 'Left out, it becomes `auto`: the fourth root of the observations. `jentsch_lunsford`
            is 5.03

            times that, as in Känzig (2021), and an explicit null means the same.'
        interval:
          type: string
          enum:
          - percentile
          - hall
          - median_centred
          title: Interval
          description: '`percentile` takes the quantiles as they fall, and is the default under `restrictions`
            and

            `cointegration`; `hall` mirrors them about the estimate; `median_centred` moves them so that

            their median is the estimate.'
          default: median_centred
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
          description: The one restricted, by its name in `shocks`.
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
          description: 'It must hold at each of these. 0 is impact, and `long_run` the sum over all horizons;
            with

            `cointegration`, the limit of the response.'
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
          description: The lowest value allowed. Null leaves that side open.
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
          description: The highest value allowed. Null leaves that side open.
        type:
          type: string
          const: bound
          title: Type
          description: Selects this form of restriction, and so which other fields apply.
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
            maxProperties: 40
            minProperties: 1
          title: Variable
          description: The one that responds, or weights by variable for a sum of responses.
      additionalProperties: false
      type: object
      required:
      - shock
      - type
      - variable
      title: BoundRestriction
      description: Bounds the response to a shock of one standard deviation.
    Cause:
      properties:
        kind:
          type: string
          enum:
          - revised
          - new
          - reestimation
          - spec
          title: Kind
          description: 'A column''s `revised` or withdrawn values, its `new` ones, or the rest: `reestimation`,
            which

            holds the simulation error too. Between two specs there is only `spec`, which holds all.'
        column:
          anyOf:
          - type: string
          - type: 'null'
          title: Column
          description: Null for `reestimation` and `spec`.
        values:
          type: integer
          title: Values
          description: How many of the column's values are of this kind.
        effect:
          items:
            type: number
          type: array
          title: Effect
          description: Its part of `change`, given the causes listed before it.
      type: object
      required:
      - kind
      - column
      - values
      - effect
      title: Cause
    Chance:
      properties:
        above:
          type: number
          title: Above
          description: The threshold, in the units asked for.
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
          description: The share of the paths whose average lies above it.
      type: object
      required:
      - above
      - value
      title: Chance
    Check:
      properties:
        name:
          type: string
          title: Name
          description: Which test or measure this is.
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
          description: Its value in this sample.
        p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: P Value
          description: The chance of so extreme a statistic under the null, where that is known.
        series:
          anyOf:
          - type: string
            enum:
            - level
            - difference
            - residual
          - type: 'null'
          title: Series
          description: Which form of the variable was tested.
        deterministic:
          anyOf:
          - type: string
          - type: 'null'
          title: Deterministic
          description: The constant or trend that the test allows for.
        lags:
          anyOf:
          - type: integer
          - type: 'null'
          title: Lags
          description: How many the test used.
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
          description: 'Of the statistic''s distribution: one for chi-squared, two for F.'
        critical_values:
          anyOf:
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          title: Critical Values
          description: By significance level, the statistic at which the null is rejected.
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
          description: What else is needed to read the result.
        cause:
          anyOf:
          - type: string
          - type: 'null'
          title: Cause
          description: 'Granger: the variable whose lags are tested, in `variable` or else in all the
            others.'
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
          description: Selects this method. The other fields are its settings.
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
          description: 'One or two groupings within which errors may be correlated: `entity`, `date`,
            an age, or a

            formula whose whole numbers name the groups.'
          default:
          - entity
      additionalProperties: false
      type: object
      required:
      - method
      title: ClusterErrors
    Cointegration:
      properties:
        rank:
          type: integer
          exclusiveMaximum: 40.0
          minimum: 1.0
          title: Rank
          description: How many such relations there are. By default as many as `relations` lists, or
            one.
          default: 1
        relations:
          items:
            patternProperties:
              ^[A-Za-z][A-Za-z0-9_]{0,63}$:
                type: number
                maximum: 1.0e+100
                minimum: -1.0e+100
            type: object
            maxProperties: 40
            minProperties: 1
          type: array
          maxItems: 39
          title: Relations
          description: 'Each as weights by variable, such as `{"gas": 1, "oil": -1}`. Left out, they are

            estimated.'
          default: []
      additionalProperties: false
      type: object
      title: Cointegration
      description: The variables, given in levels, wander; but some weighted sums of them do not.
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
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
          description: As the file or the agency gave it.
      type: object
      required:
      - name
      - label
      title: Column
    ColumnChange:
      properties:
        times:
          type: number
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Times
          description: Multiplies the column's values.
          default: 1
        plus:
          type: number
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Plus
          description: Is added to the column's values, in its own units.
          default: 0
        start:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: Start
          description: The first date changed. By default the first step.
        end:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: End
          description: The last date changed. By default the last step.
      additionalProperties: false
      type: object
      title: ColumnChange
    ColumnGate:
      properties:
        min:
          anyOf:
          - type: number
          - type: 'null'
          title: Min
          description: A new or revised value below this fails.
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
          description: A new or revised value above this fails.
        max_age_days:
          anyOf:
          - type: integer
            maximum: 36500.0
            minimum: 0.0
          - type: 'null'
          title: Max Age Days
          description: The most days from the end of the newest value's period to the day that the run
            is queued.
      additionalProperties: false
      type: object
      title: ColumnGate
    CombinationSpec:
      properties:
        title:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Title
          description: The report's title.
        source:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Source
          description: Where the data come from, for the foot of each chart.
        kind:
          type: string
          const: combination
          title: Kind
          description: Selects this kind of model, and so which other fields apply.
        price:
          $ref: '#/components/schemas/DailyPrice'
          description: The series whose monthly averages are forecast.
        stocks:
          anyOf:
          - $ref: '#/components/schemas/Stocks'
          - type: 'null'
          description: Their gap from the season's mean informs two of the four models.
        curve:
          anyOf:
          - $ref: '#/components/schemas/FuturesCurve'
          - type: 'null'
          description: Shown and scored beside the forecast. It also helps to foresee the rest of an open
            month.
        sample:
          $ref: '#/components/schemas/DaySpan'
          description: 'Default: `{}`.'
        steps:
          type: integer
          maximum: 24.0
          minimum: 1.0
          title: Steps
          description: The months after the origin's that `forecast` gives by default, and that must have
            bands.
          default: 12
        spike_cap:
          anyOf:
          - type: number
            maximum: 100.0
            minimum: 1.0
          - type: 'null'
          title: Spike Cap
          description: 'The forecast starts from no more than so many times the median of the last 20
            trading days.

            Null takes the last price as it is.'
          default: 1.2
      additionalProperties: false
      type: object
      required:
      - kind
      - price
      title: CombinationSpec
      description: Forecasts of a daily price's monthly averages, by the mean of four simple models.
    Comparison_Attribution_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Attribution_'
          type: array
          title: Variations
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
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
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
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
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Curves]
    Comparison_Description_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Description_'
          type: array
          title: Variations
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Description]
    Comparison_Diagnostics_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Diagnostics_'
          type: array
          title: Variations
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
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
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Forecast]
    Comparison_Priors_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Priors_'
          type: array
          title: Variations
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Priors]
    Comparison_Sensitivity_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Sensitivity_'
          type: array
          title: Variations
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Sensitivity]
    Comparison_Standing_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Standing_'
          type: array
          title: Variations
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
      type: object
      required:
      - variations
      - range
      - warnings
      title: Comparison[Standing]
    Comparison_Summary_:
      properties:
        variations:
          items:
            $ref: '#/components/schemas/Entry_Summary_'
          type: array
          title: Variations
          description: Each one's result, in the study's order.
        range:
          anyOf:
          - items:
              $ref: '#/components/schemas/CurveRange'
            type: array
          - items:
              $ref: '#/components/schemas/NumberRange'
            type: array
          title: Range
          description: The least and greatest values across the variations.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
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
          description: Over the dataset's columns, evaluated for each row.
        equals:
          anyOf:
          - type: number
          - type: 'null'
          title: Equals
          description: The value must be exactly this.
        above:
          anyOf:
          - type: number
          - type: 'null'
          title: Above
          description: The value must be greater than this.
        below:
          anyOf:
          - type: number
          - type: 'null'
          title: Below
          description: The value must be less than this.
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
          description: Selects this form of prior, and so which other fields apply.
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
          description: Of the inverse Wishart. More put more weight on `scale`.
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
          description: 'A shock, `unidentified`, `baseline` or a part of it, `expected`, another column
            of the

            variable''s formula, or a group such as `a+b`.'
        value:
          $ref: '#/components/schemas/Number'
          description: The part of the change that is due to this source, in `unit`.
        share:
          $ref: '#/components/schemas/Number'
          description: Of the change. Empty when the change is too near zero.
        label:
          anyOf:
          - type: string
          - type: 'null'
          title: Label
          description: From the spec.
        assumed:
          items:
            type: string
          type: array
          title: Assumed
          description: The dates in the window for which its column had no published value.
          default: []
        guess:
          anyOf:
          - items:
              $ref: '#/components/schemas/Contribution'
            type: array
          - type: 'null'
          title: Guess
          description: 'Of `untraced`: how the model would share it out, which is mostly by its past habit.'
      type: object
      required:
      - source
      - value
      - share
      title: Contribution
    Covers:
      properties:
        periods:
          type: integer
          maximum: 60.0
          minimum: 2.0
          title: Periods
          description: How many rows each value covers, ending at its date.
        as:
          type: string
          enum:
          - mean
          - sum
          title: As
          description: What each value is of those rows.
          default: mean
      additionalProperties: false
      type: object
      required:
      - periods
      title: Covers
      description: A series that is published less often than the dataset's rows.
    CredibleBand:
      properties:
        level:
          type: number
          title: Level
          description: The probability inside, such as 0.68.
        lower:
          type: number
          title: Lower
          description: The quantile at (1 - level) / 2.
        upper:
          type: number
          title: Upper
          description: The quantile at (1 + level) / 2.
      type: object
      required:
      - level
      - lower
      - upper
      title: CredibleBand
      description: With equal mass in each tail.
    CurveRange:
      properties:
        variable:
          anyOf:
          - type: string
          - type: 'null'
          title: Variable
          description: As in the variations' series.
        shock:
          anyOf:
          - type: string
          - type: 'null'
          title: Shock
          description: As in the variations' series.
        axis:
          $ref: '#/components/schemas/Axis'
          description: The horizons or dates of `lower` and `upper`.
        lower:
          items:
            type: number
          type: array
          title: Lower
          description: Along the axis, the least of any variation.
        upper:
          items:
            type: number
          type: array
          title: Upper
          description: Along the axis, the greatest of any variation.
      type: object
      required:
      - variable
      - shock
      - axis
      - lower
      - upper
      title: CurveRange
      description: The envelope of the medians, or of a bootstrap's estimate, wherever a variation has
        one.
    Curves:
      properties:
        axis:
          $ref: '#/components/schemas/Axis'
          description: The horizons or dates that all the series share.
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
          description: One for each variable, shock, or pair of them.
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
          description: Reasons for care, to be read before relying on the numbers.
          default: []
        provisional:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Provisional
          description: 'Of a result by date: whether values that are yet to be published will revise it.'
        provisional_from:
          anyOf:
          - type: string
          - type: 'null'
          title: Provisional From
          description: The first date that they will revise.
        assumed:
          anyOf:
          - additionalProperties:
              additionalProperties:
                type: number
              type: object
            type: object
          - type: 'null'
          title: Assumed
          description: By column and date, the values of the spec's `outlook` that it rests on.
      type: object
      required:
      - axis
      - estimator
      - series
      title: Curves
    DailyPrice:
      properties:
        formula:
          type: string
          maxLength: 1000
          minLength: 1
          title: Formula
          description: The daily price, over the dataset's columns. A day without a value is no trading
            day.
        label:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Label
          description: What pages and charts call it.
        unit:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Unit
          description: Such as `$/MMBtu`. By default the dataset's.
      additionalProperties: false
      type: object
      required:
      - formula
      title: DailyPrice
    DataChange:
      properties:
        new_dates:
          items:
            type: string
          type: array
          title: New Dates
          description: Those that only the new version has.
        added:
          items:
            $ref: '#/components/schemas/Observation'
          type: array
          title: Added
          description: Values where there were none.
        revised:
          items:
            $ref: '#/components/schemas/Observation'
          type: array
          title: Revised
          description: Values that differ between the versions.
        removed:
          items:
            $ref: '#/components/schemas/Observation'
          type: array
          title: Removed
          description: Values that the new version lacks.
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
          description: A standard deviation is above 0, and a correlation between -1 and 1.
        se:
          type: number
          maximum: 1000000.0
          minimum: 1.0e-08
          title: Se
          description: The standard error of `value`. A smaller one gives the moment more weight.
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
          description: As in its address.
        version:
          type: integer
          title: Version
          description: Counts from 1. `name@version` refers to this one.
        frequency:
          type: string
          enum:
          - daily
          - weekly
          - monthly
          - quarterly
          - annual
          title: Frequency
          description: How far apart its dates are.
        start:
          type: string
          title: Start
          description: Its first date.
        end:
          type: string
          title: End
          description: Its last date.
        rows:
          type: integer
          title: Rows
          description: One for each date, or in a panel for each entity's date.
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
          description: How many entities a panel has.
        columns:
          items:
            $ref: '#/components/schemas/Column'
          type: array
          title: Columns
          description: The series that formulas can use.
        sha256:
          type: string
          title: Sha256
          description: Of the dates, names and numbers, so the same however the file was saved.
        notes:
          items:
            type: string
          type: array
          title: Notes
          description: What was assumed in reading the file, and what looks doubtful in its numbers.
        created_at:
          type: string
          format: date-time
          title: Created At
          description: When this version was stored.
        withdrawn_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Withdrawn At
          description: When it was withdrawn. It can still be read, but no new run may use it.
        freed_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Freed At
          description: When its numbers were deleted to save room. Only this description is left.
        read_with:
          anyOf:
          - additionalProperties: true
            type: object
          - type: 'null'
          title: Read With
          description: The options that were given when the dataset was last uploaded whole.
        preview:
          anyOf:
          - $ref: '#/components/schemas/Preview'
          - type: 'null'
          description: Only with `dry_run=true`. The other fields then describe the version as it would
            be.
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
          description: The first date, included.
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
    DaySpan:
      properties:
        start:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: Start
          description: The first day used. By default the first with a price.
        end:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: End
          description: 'The origin: a day, or a month for its last day. By default the newest quote''s.'
      additionalProperties: false
      type: object
      title: DaySpan
    Delivery:
      properties:
        id:
          type: string
          title: Id
          description: Sent as `webhook-id`, the same in every attempt.
        model:
          type: string
          title: Model
          description: The name of the saved model whose webhook this is.
        type:
          type: string
          enum:
          - run.succeeded
          - run.failed
          - run.gate_failed
          - latest.changed
          title: Type
          description: The event that it announces.
        run_id:
          type: string
          title: Run Id
          description: The run that it is about. Empty for a `latest.changed` that leaves none.
        status:
          type: string
          enum:
          - pending
          - delivered
          - failed
          title: Status
          description: '`pending` while it will be tried; `failed` once it is given up.'
        attempts:
          items:
            $ref: '#/components/schemas/Attempt'
          type: array
          title: Attempts
          description: Each try so far, oldest first.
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
          description: When the event was queued.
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
    Description:
      properties:
        groups:
          items:
            $ref: '#/components/schemas/GroupAverages'
          type: array
          title: Groups
          description: One for each group and span of dates.
        firms:
          items:
            $ref: '#/components/schemas/FirmCorrelation'
          type: array
          title: Firms
          description: The largest first. Empty unless the spec has `firms`.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
      type: object
      required:
      - groups
      - firms
      - warnings
      title: Description
    DeterminantBelief:
      properties:
        'on':
          type: string
          const: determinant
          title: 'On'
          description: Selects the quantity that the belief is about.
        prior:
          oneOf:
          - $ref: '#/components/schemas/NormalDensity'
          - $ref: '#/components/schemas/StudentDensity'
          - $ref: '#/components/schemas/BetaDensity'
          - $ref: '#/components/schemas/UniformDensity'
          - $ref: '#/components/schemas/SkewDensity'
          title: Prior
          description: The density believed for that quantity.
          discriminator:
            propertyName: family
            mapping:
              beta: '#/components/schemas/BetaDensity'
              normal: '#/components/schemas/NormalDensity'
              skew_t: '#/components/schemas/SkewDensity'
              student_t: '#/components/schemas/StudentDensity'
              uniform: '#/components/schemas/UniformDensity'
      additionalProperties: false
      type: object
      required:
      - 'on'
      - prior
      title: DeterminantBelief
      description: On the determinant of the equations, with rows and columns in the spec's order.
    Deterministic:
      properties:
        constant:
          type: boolean
          title: Constant
          description: Give each equation an intercept.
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
          description: One for each test and each variable or case that it applies to.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Tests that could not be computed and why, and other reasons for care.
      type: object
      required:
      - tests
      - warnings
      title: Diagnostics
    Drift:
      properties:
        training:
          type: integer
          maximum: 10000.0
          minimum: 5.0
          title: Training
          description: 'The first rows after the lags, which set the priors and are then left out. There
            must be at

            least as many as there are drifting coefficients.'
          default: 40
        k_q:
          type: number
          maximum: 1.0
          minimum: 0.0001
          title: K Q
          description: 'The prior''s step of a coefficient, as a share of its standard error in training.
            It largely

            decides how far they drift.'
          default: 0.01
        k_s:
          type: number
          maximum: 1.0
          minimum: 0.0001
          title: K S
          description: The same for the residuals' effects on one another.
          default: 0.1
        k_w:
          type: number
          maximum: 1.0
          minimum: 0.0001
          title: K W
          description: The prior's step of a log variance.
          default: 0.01
        sweeps:
          type: integer
          maximum: 2000000.0
          minimum: 40.0
          title: Sweeps
          description: Of all chains together, after a quarter as many that are dropped.
          default: 40000
      additionalProperties: false
      type: object
      title: Drift
      description: 'Lets the lags'' coefficients, the constant and the residuals'' covariance follow random
        walks,

        as in Primiceri (2005). Other terms and exogenous variables keep one coefficient.'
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
        max_age_days:
          anyOf:
          - type: integer
            maximum: 36500.0
            minimum: 1.0
          - type: 'null'
          title: Max Age Days
          description: Fail the refresh if the newest value's period ended longer ago. By default, the
            feed's.
        keep_later:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Keep Later
          description: Keep the dataset's own values after the source's newest, such as today's quote.
        may_go_stale:
          anyOf:
          - type: boolean
          - type: 'null'
          title: May Go Stale
          description: If it fails or is too old, keep its stored values, show it as stale, and refresh
            the rest.
        earlier:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FredSeries'
            - $ref: '#/components/schemas/EiaSeries'
            - $ref: '#/components/schemas/UrlSeries'
            - $ref: '#/components/schemas/SdmxSeries'
            - $ref: '#/components/schemas/GieSeries'
            discriminator:
              propertyName: source
              mapping:
                eia: '#/components/schemas/EiaSeries'
                fred: '#/components/schemas/FredSeries'
                gie: '#/components/schemas/GieSeries'
                sdmx: '#/components/schemas/SdmxSeries'
                url: '#/components/schemas/UrlSeries'
          - type: 'null'
          title: Earlier
          description: Another series in the same unit, for the periods before this one begins.
        source:
          type: string
          const: eia
          title: Source
          description: Selects this publisher or protocol, and so which other fields apply.
        series:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Series
          description: Its full id at the EIA, in place of `route`.
          examples:
          - NG.N9010US2.M
        route:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,40}(/[A-Za-z0-9_-]{1,40}){0,5}$
          - type: 'null'
          title: Route
          description: A path of the EIA's API, after `/v2/`, with or without `/data`.
        facets:
          patternProperties:
            ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$:
              type: string
              maxLength: 200
              minLength: 1
              pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          type: object
          maxProperties: 10
          title: Facets
          description: 'Filters on the route''s rows, by facet. Default: `{}`.'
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
          description: The one restricted, by its name in `shocks`.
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
          description: 'It must hold at each of these. 0 is impact, and `long_run` the sum over all horizons;
            with

            `cointegration`, the limit of the response.'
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
          description: The lowest value allowed. Null leaves that side open.
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
          description: The highest value allowed. Null leaves that side open.
        type:
          type: string
          const: elasticity
          title: Type
          description: Selects this form of restriction, and so which other fields apply.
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
            maxProperties: 40
            minProperties: 1
          title: Response
          description: 'The numerator: a variable, or weights by variable.'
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
            maxProperties: 40
            minProperties: 1
          title: Per
          description: 'The denominator: a variable, or weights by variable.'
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
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Attribution'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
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
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Backtest'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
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
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Curves'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
      type: object
      required:
      - name
      - run_id
      title: Entry[Curves]
    Entry_Description_:
      properties:
        name:
          type: string
          title: Name
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Description'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
      type: object
      required:
      - name
      - run_id
      title: Entry[Description]
    Entry_Diagnostics_:
      properties:
        name:
          type: string
          title: Name
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Diagnostics'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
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
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Forecast'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
      type: object
      required:
      - name
      - run_id
      title: Entry[Forecast]
    Entry_Priors_:
      properties:
        name:
          type: string
          title: Name
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Priors'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
      type: object
      required:
      - name
      - run_id
      title: Entry[Priors]
    Entry_Sensitivity_:
      properties:
        name:
          type: string
          title: Name
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Sensitivity'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
      type: object
      required:
      - name
      - run_id
      title: Entry[Sensitivity]
    Entry_Standing_:
      properties:
        name:
          type: string
          title: Name
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Standing'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
      type: object
      required:
      - name
      - run_id
      title: Entry[Standing]
    Entry_Summary_:
      properties:
        name:
          type: string
          title: Name
          description: The variation's, as the request gave it.
        run_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Run Id
          description: The run that estimates this variation.
        result:
          anyOf:
          - $ref: '#/components/schemas/Summary'
          - type: 'null'
          description: As its run would give it. Null if there is an `error`.
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why there is no `result`.
      type: object
      required:
      - name
      - run_id
      title: Entry[Summary]
    Equations:
      properties:
        scale:
          anyOf:
          - $ref: '#/components/schemas/Scale'
          - items:
              $ref: '#/components/schemas/Scale'
            type: array
            maxItems: 40
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: equations
          title: Method
          description: Selects this method. The other fields are its settings.
        equations:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              type: string
              maxLength: 1000
              minLength: 1
          type: object
          maxProperties: 40
          minProperties: 1
          title: Equations
          description: 'By shock, one for each variable, such as `quantity = elasticity * price`. Each
            is linear in

            the variables, with coefficients made of parameters, numbers, + - * / ^, log, exp and sqrt.
            Lags

            and fixed terms are added. A positive shock raises the left side against the right.'
        parameters:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              oneOf:
              - $ref: '#/components/schemas/NormalDensity'
              - $ref: '#/components/schemas/StudentDensity'
              - $ref: '#/components/schemas/BetaDensity'
              - $ref: '#/components/schemas/UniformDensity'
              - $ref: '#/components/schemas/FixedValue'
              discriminator:
                propertyName: family
                mapping:
                  beta: '#/components/schemas/BetaDensity'
                  fixed: '#/components/schemas/FixedValue'
                  normal: '#/components/schemas/NormalDensity'
                  student_t: '#/components/schemas/StudentDensity'
                  uniform: '#/components/schemas/UniformDensity'
          type: object
          maxProperties: 100
          title: Parameters
          description: By name, the prior of each.
        beliefs:
          items:
            oneOf:
            - $ref: '#/components/schemas/DeterminantBelief'
            - $ref: '#/components/schemas/ImpactBelief'
            discriminator:
              propertyName: 'on'
              mapping:
                determinant: '#/components/schemas/DeterminantBelief'
                impact: '#/components/schemas/ImpactBelief'
          type: array
          maxItems: 100
          title: Beliefs
          description: Further densities, which multiply the prior.
          default: []
        error_loadings:
          items:
            $ref: '#/components/schemas/ErrorLoading'
          type: array
          maxItems: 100
          title: Error Loadings
          description: 'For errors that are correlated, as by a mismeasured variable. `irf` then moves
            one equation''s

            error alone, and every other result uses the uncorrelated shocks.'
          default: []
      additionalProperties: false
      type: object
      required:
      - method
      - equations
      - parameters
      title: Equations
      description: Structural equations with priors on their coefficients, as in Baumeister and Hamilton.
    ErrorLoading:
      properties:
        equation:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Equation
          description: The one whose error takes in the other's, by its shock's name.
        'on':
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: 'On'
          description: The other equation, by its shock's name.
        coefficient:
          type: string
          maxLength: 1000
          minLength: 1
          title: Coefficient
          description: A formula of parameters.
      additionalProperties: false
      type: object
      required:
      - equation
      - 'on'
      - coefficient
      title: ErrorLoading
      description: An equation's error is its own shock plus a multiple of another equation's error.
    FallingCost:
      properties:
        initial:
          type: number
          maximum: 1000.0
          minimum: 1.0
          title: Initial
          description: Fracking's cost of extraction, psi_F, at first, as a multiple of its final value.
          default: 100
        persistence:
          type: number
          exclusiveMaximum: 1.0
          minimum: 0.0
          title: Persistence
          description: The part of the excess cost that is left a year later.
          default: 0.88
      additionalProperties: false
      type: object
      title: FallingCost
      description: Technical progress in fracking, on land that is all open from the start.
    Feed:
      properties:
        title:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Title
          description: What the feed holds, for people who read it. It changes no data.
        frequency:
          type: string
          enum:
          - daily
          - weekly
          - monthly
          - quarterly
          - annual
          title: Frequency
          description: Of the dataset that the feed fills.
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
              - $ref: '#/components/schemas/UrlSeries'
              - $ref: '#/components/schemas/SdmxSeries'
              - $ref: '#/components/schemas/GieSeries'
              discriminator:
                propertyName: source
                mapping:
                  eia: '#/components/schemas/EiaSeries'
                  fred: '#/components/schemas/FredSeries'
                  gie: '#/components/schemas/GieSeries'
                  sdmx: '#/components/schemas/SdmxSeries'
                  url: '#/components/schemas/UrlSeries'
          type: object
          maxProperties: 100
          minProperties: 1
          title: Columns
          description: A refresh replaces each of these whole. The dataset's other columns stay.
        max_age_days:
          anyOf:
          - type: integer
            maximum: 36500.0
            minimum: 1.0
          - type: 'null'
          title: Max Age Days
          description: Fail the refresh if any column's newest value is for a period that ended longer
            ago.
      additionalProperties: false
      type: object
      required:
      - columns
      title: Feed
    FeedState:
      properties:
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: 'Null if the feed works. Else why its last scheduled refresh failed, or `feed_untried`
            if no

            refresh has worked since it was saved.'
      type: object
      required:
      - error
      title: FeedState
    FirmCorrelation:
      properties:
        rank:
          type: integer
          title: Rank
          description: By production; 1 is the largest.
        firm:
          type: string
          title: Firm
          description: As the dataset names it.
        production:
          type: number
          title: Production
          description: At the date of the ranking.
        correlation:
          anyOf:
          - type: number
          - type: 'null'
          title: Correlation
          description: 'Of the changes in log investment and in the log price. Null with under three changes,
            or

            if either is constant.'
        changes:
          type: integer
          title: Changes
          description: How many it rests on.
      type: object
      required:
      - rank
      - firm
      - production
      - correlation
      - changes
      title: FirmCorrelation
    FivarBootstrap:
      properties:
        method:
          type: string
          const: bootstrap
          title: Method
          description: Selects this method. The other fields are its settings.
        scheme:
          type: string
          enum:
          - frequency_domain
          - residual
          title: Scheme
          description: Resample the residuals' Fourier transform, or the residuals themselves.
          default: frequency_domain
        draws:
          type: integer
          maximum: 10000.0
          minimum: 1.0
          title: Draws
          description: How many times the model is refitted.
          default: 500
        interval:
          type: string
          enum:
          - percentile
          - hall
          - median_centred
          title: Interval
          description: '`percentile` takes the quantiles as they fall, `hall` mirrors them about the estimate,
            and

            `median_centred` shifts their median onto it.'
          default: percentile
      additionalProperties: false
      type: object
      required:
      - method
      title: FivarBootstrap
      description: Refits the model to series rebuilt from resampled residuals.
    FivarSpec:
      properties:
        title:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Title
          description: The report's title.
        source:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Source
          description: Where the data come from, for the foot of each chart.
        headline:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Headline
          description: The variable that the report and a revision lead with.
        shock_labels:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              type: string
              maxLength: 200
              minLength: 1
              pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          type: object
          maxProperties: 200
          title: Shock Labels
          description: 'By shock, what pages and charts call it. Default: `{}`.'
        groups:
          items:
            $ref: '#/components/schemas/Group'
          type: array
          maxItems: 50
          title: Groups
          description: Reports, and results with `grouped=true`, give each in place of its sources.
          default: []
        outlook:
          additionalProperties:
            anyOf:
            - type: string
              enum:
              - normal
              - last
            - type: number
              maximum: 1.0e+30
              minimum: -1.0e+30
          propertyNames:
            maxLength: 200
          type: object
          maxProperties: 200
          title: Outlook
          description: 'By column, what it is taken to be where the dataset has no value past the sample:
            `normal`,

            the mean of the same season in the last ten published years; `last`; or a number. Default:
            `{}`.'
        kind:
          type: string
          const: fivar
          title: Kind
          description: Selects this kind of model, and so which other fields apply.
        variables:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 40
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
          description: The most that `bic` tries.
          default: 4
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          description: The last period of the responses; 0 is impact.
          default: 24
        taper:
          type: string
          enum:
          - none
          - split_bell
          - cosine_bell
          title: Taper
          description: Weights down the ends of the sample, against leakage between frequencies.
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
          description: 'Where the search starts, which picks the mode. By default the data choose the
            start, and

            a decisively higher mode is adopted. Default: `{}`.'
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
          description: Simpler models to test against this one.
          default: []
      additionalProperties: false
      type: object
      required:
      - kind
      - variables
      - lags
      title: FivarSpec
      description: A VAR in fractional differences, each variable's of its own order.
    FixedValue:
      properties:
        family:
          type: string
          const: fixed
          title: Family
          description: Selects this distribution. The other fields are its parameters.
        value:
          type: number
          maximum: 1000000000000.0
          minimum: -1000000000000.0
          title: Value
          description: The parameter is held at this, and not estimated.
      additionalProperties: false
      type: object
      required:
      - family
      - value
      title: FixedValue
    FlatPrior:
      properties:
        type:
          type: string
          const: flat
          title: Type
          description: Selects this form of prior, and so which other fields apply.
        dof:
          type: string
          enum:
          - T
          - T-K
          title: Dof
          description: 'The posterior''s degrees of freedom, for T rows and K regressors. `T` is Uhlig''s
            and the gas

            paper''s, and makes bands too narrow when K is large; `T-K` allows for the fitted regressors.'
          default: T
      additionalProperties: false
      type: object
      required:
      - type
      title: FlatPrior
    Forecast:
      properties:
        axis:
          $ref: '#/components/schemas/Axis'
          description: The horizons or dates that all the series share.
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
          description: One for each variable, shock, or pair of them.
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
          description: Reasons for care, to be read before relying on the numbers.
          default: []
        provisional:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Provisional
          description: 'Of a result by date: whether values that are yet to be published will revise it.'
        provisional_from:
          anyOf:
          - type: string
          - type: 'null'
          title: Provisional From
          description: The first date that they will revise.
        assumed:
          anyOf:
          - additionalProperties:
              additionalProperties:
                type: number
              type: object
            type: object
          - type: 'null'
          title: Assumed
          description: By column and date, the values of the spec's `outlook` that it rests on.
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
          description: The fraction of the run's draws whose dynamics are explosive.
        plausibility:
          anyOf:
          - $ref: '#/components/schemas/Plausibility'
          - type: 'null'
          description: 'Of a scenario: how unusual the shocks are that it needs.'
        base:
          anyOf:
          - items:
              $ref: '#/components/schemas/Series'
            type: array
          - type: 'null'
          title: Base
          description: 'A scenario''s base case: the forecast, from the same models and the same random
            shocks.'
        difference:
          anyOf:
          - items:
              $ref: '#/components/schemas/Series'
            type: array
          - type: 'null'
          title: Difference
          description: The scenario less its base case, path by path.
        strips:
          anyOf:
          - items:
              $ref: '#/components/schemas/Strip'
            type: array
          - type: 'null'
          title: Strips
          description: One for each variable and each `strip` asked for.
        origin:
          anyOf:
          - type: string
          - type: 'null'
          title: Origin
          description: 'Of a combination: the day on which it is made.'
        benchmarks:
          anyOf:
          - items:
              $ref: '#/components/schemas/NamedPath'
            type: array
          - type: 'null'
          title: Benchmarks
          description: 'Of a combination: `last_price`, `monthly_average` and, by delivery month, the
            `curve`.'
        members:
          anyOf:
          - items:
              $ref: '#/components/schemas/NamedPath'
            type: array
          - type: 'null'
          title: Members
          description: 'Of a combination: the forecasts that it averages. They have none of an open month.'
      type: object
      required:
      - axis
      - estimator
      - series
      - history_dates
      - explosive_share
      title: Forecast
      description: A scenario also has a series for each shock, with a null `variable`.
    ForecastMove:
      properties:
        central:
          type: string
          enum:
          - point
          - mean
          - median
          title: Central
          description: Which figure of each run is compared. It is the median where either has no sound
            mean.
          default: mean
        old:
          items:
            type: number
          type: array
          title: Old
          description: The other run's.
        new:
          items:
            type: number
          type: array
          title: New
          description: The same from this run.
        change:
          items:
            type: number
          type: array
          title: Change
          description: '`new` less `old`. The causes'' effects add up to it.'
        causes:
          items:
            $ref: '#/components/schemas/Cause'
          type: array
          title: Causes
          description: In the order in which they were applied.
        dates:
          items:
            type: string
          type: array
          title: Dates
          description: Those compared, in the order of the lists.
        was_published:
          items:
            type: boolean
          type: array
          title: Was Published
          description: Whether `old` is a published value and not a forecast.
        is_published:
          items:
            type: boolean
          type: array
          title: Is Published
          description: The same for `new`.
      type: object
      required:
      - old
      - new
      - change
      - causes
      - dates
      - was_published
      - is_published
      title: ForecastMove
      description: The forecast from what is published, on the other run's dates. Lists are by date.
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
          description: Also solve for the path from the world without fracking to the one with it.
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
        max_age_days:
          anyOf:
          - type: integer
            maximum: 36500.0
            minimum: 1.0
          - type: 'null'
          title: Max Age Days
          description: Fail the refresh if the newest value's period ended longer ago. By default, the
            feed's.
        keep_later:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Keep Later
          description: Keep the dataset's own values after the source's newest, such as today's quote.
        may_go_stale:
          anyOf:
          - type: boolean
          - type: 'null'
          title: May Go Stale
          description: If it fails or is too old, keep its stored values, show it as stale, and refresh
            the rest.
        earlier:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FredSeries'
            - $ref: '#/components/schemas/EiaSeries'
            - $ref: '#/components/schemas/UrlSeries'
            - $ref: '#/components/schemas/SdmxSeries'
            - $ref: '#/components/schemas/GieSeries'
            discriminator:
              propertyName: source
              mapping:
                eia: '#/components/schemas/EiaSeries'
                fred: '#/components/schemas/FredSeries'
                gie: '#/components/schemas/GieSeries'
                sdmx: '#/components/schemas/SdmxSeries'
                url: '#/components/schemas/UrlSeries'
          - type: 'null'
          title: Earlier
          description: Another series in the same unit, for the periods before this one begins.
        source:
          type: string
          const: fred
          title: Source
          description: Selects this publisher or protocol, and so which other fields apply.
        series:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Series
          description: Its id at FRED.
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
    FuturesCurve:
      properties:
        columns:
          items:
            type: string
            maxLength: 200
          type: array
          maxItems: 36
          minItems: 1
          title: Columns
          description: Of contract 1, contract 2 and so on, in the price's unit.
        contract:
          type: string
          enum:
          - henry_hub
          - wti
          - brent
          - ttf
          title: Contract
          description: The rule for expiry, which says what month each column is of on each day.
      additionalProperties: false
      type: object
      required:
      - columns
      - contract
      title: FuturesCurve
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
        max_surprise:
          anyOf:
          - type: number
            minimum: 3.0
          - type: 'null'
          title: Max Surprise
          description: 'The most standard deviations by which a new or revised row may miss what the model
            expects.

            Null switches this off.'
          default: 30.0
        max_slip:
          anyOf:
          - type: number
            exclusiveMinimum: 1.0
          - type: 'null'
          title: Max Slip
          description: 'A new or revised value fails if it is so many times larger or smaller than any
            in its

            column''s history. Null switches this off.'
          default: 30.0
        decimal_point:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Decimal Point
          description: 'Whether a new or revised value fails if its decimal point seems to have moved.
            If omitted,

            it does unless `max_slip` has been changed.'
        columns:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              $ref: '#/components/schemas/ColumnGate'
          type: object
          maxProperties: 200
          title: Columns
          description: 'By column that the spec reads, bounds on its new values and on the age of its
            newest. Default: `{}`.'
      additionalProperties: false
      type: object
      title: Gates
      description: What a run must pass to become `latest`.
    GieSeries:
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
        max_age_days:
          anyOf:
          - type: integer
            maximum: 36500.0
            minimum: 1.0
          - type: 'null'
          title: Max Age Days
          description: Fail the refresh if the newest value's period ended longer ago. By default, the
            feed's.
        keep_later:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Keep Later
          description: Keep the dataset's own values after the source's newest, such as today's quote.
        may_go_stale:
          anyOf:
          - type: boolean
          - type: 'null'
          title: May Go Stale
          description: If it fails or is too old, keep its stored values, show it as stale, and refresh
            the rest.
        earlier:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FredSeries'
            - $ref: '#/components/schemas/EiaSeries'
            - $ref: '#/components/schemas/UrlSeries'
            - $ref: '#/components/schemas/SdmxSeries'
            - $ref: '#/components/schemas/GieSeries'
            discriminator:
              propertyName: source
              mapping:
                eia: '#/components/schemas/EiaSeries'
                fred: '#/components/schemas/FredSeries'
                gie: '#/components/schemas/GieSeries'
                sdmx: '#/components/schemas/SdmxSeries'
                url: '#/components/schemas/UrlSeries'
          - type: 'null'
          title: Earlier
          description: Another series in the same unit, for the periods before this one begins.
        source:
          type: string
          const: gie
          title: Source
          description: Selects this publisher or protocol, and so which other fields apply.
        platform:
          type: string
          enum:
          - agsi
          - alsi
          title: Platform
          description: Storage, or LNG terminals.
          default: agsi
        country:
          type: string
          pattern: ^[A-Za-z]{2}\*?$
          title: Country
          description: Its two-letter code, or `eu` for the total.
          examples:
          - eu
        company:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Company
          description: An operator's EIC code.
        facility:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Facility
          description: The EIC code of one of the company's sites.
        field:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Field
          description: The field that holds the numbers. Of ALSI's `inventory` and `dtmi`, the volume
            of LNG.
          examples:
          - gasInStorage
      additionalProperties: false
      type: object
      required:
      - source
      - country
      - field
      title: GieSeries
      description: A daily series of Gas Infrastructure Europe.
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
          description: Compute the moments from the dataset, in place of `moments`.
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
          description: From how many points the search is run. The best fit is kept.
          default: 2
        errors:
          anyOf:
          - type: string
            enum:
            - simulated
            - asymptotic
          - type: 'null'
          title: Errors
          description: '`simulated` from the estimated model, the default with `series` or `years`; or
            `asymptotic`,

            which treats given `moments` as uncorrelated.'
        years:
          anyOf:
          - type: integer
            maximum: 2000.0
            minimum: 10.0
          - type: 'null'
          title: Years
          description: How many yearly changes the given `moments` come from, with Newey-West errors of
            `lags`.
        simulations:
          type: integer
          maximum: 5000.0
          minimum: 99.0
          title: Simulations
          description: Samples drawn from the model, for the test of fit and the simulated errors.
          default: 499
      additionalProperties: false
      type: object
      title: Gmm
      description: Give `moments`, or `series` of a dataset.
    Group:
      properties:
        name:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Name
          description: What results call it.
        label:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Label
          description: What pages and charts call it.
        sources:
          items:
            type: string
            maxLength: 200
          type: array
          maxItems: 200
          minItems: 1
          title: Sources
          description: Shocks, exogenous variables, or events such as `event.2005-09`.
      additionalProperties: false
      type: object
      required:
      - name
      - sources
      title: Group
      description: Sources that are one thing to a reader, such as heating, cooling and their lags.
    GroupAverages:
      properties:
        group:
          type: string
          title: Group
          description: Its name in the spec's `groups`.
        start:
          type: string
          title: Start
          description: The first date of the span.
        end:
          type: string
          title: End
          description: The last date of the span.
        dates:
          type: integer
          title: Dates
          description: 'Those averaged over: the span''s dates with some production.'
        market_share:
          type: number
          title: Market Share
          description: The mean of each date's fraction of the production of all selected rows.
        production:
          type: number
          title: Production
          description: The mean of each date's total.
        operating:
          type: number
          title: Operating
          description: The mean number of entities with positive production.
      type: object
      required:
      - group
      - start
      - end
      - dates
      - market_share
      - production
      - operating
      title: GroupAverages
    GroupLags:
      properties:
        unfinished:
          type: string
          enum:
          - censor
          - leave_out
          title: Unfinished
          description: As in `investment_lag`.
          default: censor
        same_period:
          type: string
          enum:
          - refuse
          - count_as_one
          - leave_out
          title: Same Period
          description: As in `investment_lag`.
          default: refuse
      additionalProperties: false
      type: object
      title: GroupLags
    Hac:
      properties:
        method:
          type: string
          const: hac
          title: Method
          description: Selects this method. The other fields are its settings.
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
    Headline:
      properties:
        variable:
          type: string
          title: Variable
          description: The one that the spec's `headline` names.
        label:
          anyOf:
          - type: string
          - type: 'null'
          title: Label
          description: Its name for people, from the spec.
        unit:
          type: string
          title: Unit
          description: The shown unit.
        attribution:
          anyOf:
          - $ref: '#/components/schemas/AttributionMove'
          - type: 'null'
          description: Null for a combination; and, with a warning, where the runs cannot both explain
            it.
        forecast:
          anyOf:
          - $ref: '#/components/schemas/ForecastMove'
          - type: 'null'
          description: Null, with a warning, where either run has no forecast.
      type: object
      required:
      - variable
      - label
      - unit
      - attribution
      - forecast
      title: Headline
    Health:
      properties:
        status:
          type: string
          title: Status
          description: '`ok`. A service that is not ready answers with a problem instead.'
          default: ok
        version:
          type: string
          title: Version
          description: Of Shockwell.
          default: 0.2.0
      type: object
      title: Health
    Hessian:
      properties:
        method:
          type: string
          const: hessian
          title: Method
          description: Selects this method. The other fields are its settings.
        draws:
          type: integer
          maximum: 2000.0
          minimum: 10.0
          title: Draws
          description: How many parameter vectors are drawn for the bands.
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
            maxItems: 40
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: heteroskedasticity
          title: Method
          description: Selects this method. The other fields are its settings.
        shocks:
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          type: array
          maxItems: 40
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
    Histogram:
      properties:
        at:
          type: string
          title: At
          description: The horizon, date or source.
        edges:
          items:
            type: number
          type: array
          title: Edges
          description: Of the bins, rising; one more than `mass` has.
        mass:
          items:
            type: number
          type: array
          title: Mass
          description: The share of the draws between each two edges.
        below:
          type: number
          title: Below
          description: The share beyond the first edge; at most a thousandth.
        above:
          type: number
          title: Above
          description: The share of the draws beyond the last edge.
      type: object
      required:
      - at
      - edges
      - mass
      - below
      - above
      title: Histogram
    ImpactBelief:
      properties:
        'on':
          type: string
          const: impact
          title: 'On'
          description: Selects the quantity that the belief is about.
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
          description: The equation whose error is one unit.
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
          description: The one that moves.
        prior:
          oneOf:
          - $ref: '#/components/schemas/NormalDensity'
          - $ref: '#/components/schemas/StudentDensity'
          - $ref: '#/components/schemas/BetaDensity'
          - $ref: '#/components/schemas/UniformDensity'
          - $ref: '#/components/schemas/SkewDensity'
          title: Prior
          description: The density believed for that quantity.
          discriminator:
            propertyName: family
            mapping:
              beta: '#/components/schemas/BetaDensity'
              normal: '#/components/schemas/NormalDensity'
              skew_t: '#/components/schemas/SkewDensity'
              student_t: '#/components/schemas/StudentDensity'
              uniform: '#/components/schemas/UniformDensity'
      additionalProperties: false
      type: object
      required:
      - 'on'
      - shock
      - variable
      - prior
      title: ImpactBelief
      description: On how far a variable moves at once, when an equation's error is one unit.
    Instrument:
      properties:
        scale:
          anyOf:
          - $ref: '#/components/schemas/Scale'
          - items:
              $ref: '#/components/schemas/Scale'
            type: array
            maxItems: 40
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
          description: What results will call the identified shock.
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
          description: Selects this method. The other fields are its settings.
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
          description: What results will call the identified shock.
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
          description: How it was made, which decides what `level` means.
        level:
          type: number
          title: Level
          description: The probability or confidence, such as 0.68.
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
          description: Its low end. Null where that is not finite.
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
          description: Its high end. Null where that is not finite.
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
          description: Selects this method. The other fields are its settings.
        investment:
          type: string
          maxLength: 1000
          minLength: 1
          title: Investment
          description: A formula that is positive when the entity invests.
        production:
          type: string
          maxLength: 1000
          minLength: 1
          title: Production
          description: A formula that is positive when the entity produces.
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
          description: Selects this method. The other fields are its settings.
      additionalProperties: false
      type: object
      required:
      - method
      title: LagAugmented
      description: One more lag, and heteroskedasticity-robust errors (Montiel Olea and Plagborg-Møller).
    LagMean:
      properties:
        equation:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Equation
          description: By its shock's name.
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
          description: The one whose lags this concerns.
        lag:
          type: integer
          minimum: 1.0
          title: Lag
          description: How many periods back.
          default: 1
        value:
          type: number
          maximum: 1000000000000.0
          minimum: -1000000000000.0
          title: Value
          description: The amount added.
      additionalProperties: false
      type: object
      required:
      - equation
      - variable
      - value
      title: LagMean
      description: Added to the prior mean of a lag's coefficient, on the right side of an equation.
    LargestFirms:
      properties:
        price:
          type: string
          maxLength: 1000
          minLength: 1
          title: Price
          description: Its real level, which all entities share.
        by:
          type: string
          maxLength: 1000
          minLength: 1
          title: By
          description: '`entity`, or a formula whose whole numbers name each row''s firm.'
          default: entity
        top:
          type: integer
          maximum: 1000.0
          minimum: 1.0
          title: Top
          description: How many firms to list.
          default: 20
        ranked_at:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: Ranked At
          description: The date whose production ranks them. By default the last with any.
      additionalProperties: false
      type: object
      required:
      - price
      title: LargestFirms
    Latest:
      properties:
        id:
          type: string
          title: Id
          description: Names it in `/v1/runs/{id}`.
        status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
          title: Status
          description: Results can be read once it is `succeeded`.
        kind:
          type: string
          title: Kind
          description: The spec's kind of model, such as `svar`.
        progress:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Progress
          description: The fraction done, from 0 to 1.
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
          description: Reasons for care, to be read before relying on the numbers.
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
          description: The version used, as `name@version`. Null if it used no data.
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
          description: Of its random numbers. Send it again to repeat the run.
        software_version:
          type: string
          title: Software Version
          description: Of Shockwell, for repeating the numbers.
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
          description: The id of the study that it belongs to.
        trigger:
          type: string
          enum:
          - request
          - schedule
          - new_data
          title: Trigger
          description: 'What started it: a caller, a model''s schedule, or a new version of the dataset.'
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
          description: 'For a model''s finished run: whether it succeeded and passed the gates, or was
            accepted.'
        failed_gates:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Failed Gates
          description: Each of the model's gates that it did not pass, and why.
        created_at:
          type: string
          format: date-time
          title: Created At
          description: When it was queued.
        started_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started At
          description: When a worker took it up.
        finished_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished At
          description: When it succeeded, failed or was cancelled.
        accepted_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Accepted At
          description: When a person accepted it. Its `failed_gates` then say what was overruled.
        stage:
          anyOf:
          - type: string
            enum:
            - starting
            - compiling
            - estimating
            - storing
          - type: 'null'
          title: Stage
          description: What it is doing, while it is running. Progress stands still while it is `compiling`.
        stage_detail:
          anyOf:
          - type: string
          - type: 'null'
          title: Stage Detail
          description: 'While it is `compiling`: why it waits, and how long that may take.'
        data_withdrawn_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Data Withdrawn At
          description: When its version of the dataset was withdrawn. It can then no longer be `latest`.
        staleness:
          $ref: '#/components/schemas/Staleness'
          description: Whether this run has been overtaken, and by what.
        publication:
          anyOf:
          - type: integer
          - type: 'null'
          title: Publication
          description: 'Only with `as_of`: the number of the publication that was in force.'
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
          description: One that was estimated.
        moment:
          type: string
          title: Moment
          description: One that was matched.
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
        title:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Title
          description: The report's title.
        source:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Source
          description: Where the data come from, for the foot of each chart.
        headline:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Headline
          description: The variable that the report and a revision lead with.
        shock_labels:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              type: string
              maxLength: 200
              minLength: 1
              pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          type: object
          maxProperties: 200
          title: Shock Labels
          description: 'By shock, what pages and charts call it. Default: `{}`.'
        groups:
          items:
            $ref: '#/components/schemas/Group'
          type: array
          maxItems: 50
          title: Groups
          description: Reports, and results with `grouped=true`, give each in place of its sources.
          default: []
        outlook:
          additionalProperties:
            anyOf:
            - type: string
              enum:
              - normal
              - last
            - type: number
              maximum: 1.0e+30
              minimum: -1.0e+30
          propertyNames:
            maxLength: 200
          type: object
          maxProperties: 200
          title: Outlook
          description: 'By column, what it is taken to be where the dataset has no value past the sample:
            `normal`,

            the mean of the same season in the last ten published years; `last`; or a number. Default:
            `{}`.'
        variables:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 40
          minItems: 1
          title: Variables
          description: The series that the model explains. Their order matters to recursive identification.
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
          description: Selects this kind of model, and so which other fields apply.
        controls:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 40
          title: Controls
          description: Enter with the same lags as the variables, but get no response.
          default: []
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          description: The last period of the responses; 0 is impact.
          default: 24
        identification:
          oneOf:
          - $ref: '#/components/schemas/Instrument'
          - $ref: '#/components/schemas/Observed'
          - $ref: '#/components/schemas/RecursiveShock'
          title: Identification
          description: 'Where the shock comes from: an instrument, a series, or an ordering.'
          discriminator:
            propertyName: method
            mapping:
              instrument: '#/components/schemas/Instrument'
              observed: '#/components/schemas/Observed'
              recursive: '#/components/schemas/RecursiveShock'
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
        state:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: State
          description: 'A formula that is 0 or 1, taken a period before the shock. Each state has its
            own

            regression, which `irf?state=` reads.'
        by_sign:
          anyOf:
          - type: boolean
          - type: 'null'
          title: By Sign
          description: 'In place of `state`: negative shocks are state 0, and positive ones state 1.'
        multiplier:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Multiplier
          description: The variable whose summed response `irf?multiplier=true` divides the others' by.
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
            maxItems: 40
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: long_run
          title: Method
          description: Selects this method. The other fields are its settings.
        shocks:
          items:
            anyOf:
            - type: string
              pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
            - type: 'null'
          type: array
          maxItems: 40
          title: Shocks
          description: As for `recursive`.
          default: []
      additionalProperties: false
      type: object
      required:
      - method
      title: LongRun
      description: 'In the long run, a shock moves the sums of only its own variable and those after it.


        With `cointegration` that holds for the levels, and the last `rank` shocks are transitory.'
    LongRunBelief:
      properties:
        equation:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Equation
          description: By its shock's name.
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
          description: The one whose lags this concerns.
        variance:
          type: number
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Variance
          description: Of what is left, as a multiple of the shock's variance. Smaller is firmer.
      additionalProperties: false
      type: object
      required:
      - equation
      - variable
      - variance
      title: LongRunBelief
      description: 'In the long run the variable drops out of the equation: its lags cancel its effect.'
    Marginal:
      properties:
        median:
          type: number
          title: Median
          description: Half of the draws lie below it.
        mean:
          type: number
          title: Mean
          description: Of the draws. Under very fat tails it moves with the seed, unlike the median.
        bands:
          items:
            $ref: '#/components/schemas/CredibleBand'
          type: array
          title: Bands
          description: One for each level asked for.
        histogram:
          anyOf:
          - $ref: '#/components/schemas/Bins'
          - type: 'null'
          description: Null for a fixed parameter.
      type: object
      required:
      - median
      - mean
      - bands
      - histogram
      title: Marginal
    MaxShare:
      properties:
        scale:
          anyOf:
          - $ref: '#/components/schemas/Scale'
          - items:
              $ref: '#/components/schemas/Scale'
            type: array
            maxItems: 40
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: max_share
          title: Method
          description: Selects this method. The other fields are its settings.
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
          description: What results will call the identified shock.
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
          description: The one whose variance is to be explained.
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          description: At which the share is maximised; 0 is impact.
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
          description: Selects this form of prior, and so which other fields apply.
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
          description: 'The tightness of a prior that each variable has a unit root of its own. Null leaves
            it

            out.'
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
          description: 'The tightness of a prior that variables stay near their first values, which allows
            common

            trends. Null leaves it out.'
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
          description: As in its address.
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
          description: The one that its runs use. Null for a kind that needs no data.
        spec:
          additionalProperties: true
          type: object
          title: Spec
          description: What each of its runs estimates.
        seed:
          type: integer
          title: Seed
          description: The same for all its runs.
        schedule:
          anyOf:
          - $ref: '#/components/schemas/Schedule'
          - type: 'null'
          description: When to refresh the feed and run. Null for no timed runs.
        on_new_data:
          type: boolean
          title: On New Data
          description: Whether each new version of the dataset starts a run.
        gates:
          $ref: '#/components/schemas/Gates'
          description: A run that fails one of these does not become `latest`.
        webhook:
          anyOf:
          - $ref: '#/components/schemas/Webhook'
          - type: 'null'
          description: Its `secret` is shown once, in the reply to the request that made one up.
        paused:
          type: boolean
          title: Paused
          description: Whether the schedule and `on_new_data` are stopped.
        next_slot_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Next Slot At
          description: When the schedule is next due.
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
          description: When it was first saved.
        retry_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Retry At
          description: When the refresh is next tried, while it fails for the slot at `next_slot_at`.
        slot_attempts:
          type: integer
          title: Slot Attempts
          description: How often the refresh has failed for that slot.
          default: 0
        refresh_error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
          description: Why it last failed, while it is being tried again.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: 'What in its definition has no effect, such as a gate that can never fire.

            After a dry run, also whether `latest` would move or vanish.'
          default: []
        pinned_run:
          anyOf:
          - type: string
          - type: 'null'
          title: Pinned Run
          description: The id of the run on which `latest` is held.
        report:
          anyOf:
          - $ref: '#/components/schemas/ReportSettings'
          - type: 'null'
          description: The defaults of its runs' reports.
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
          - $ref: '#/components/schemas/CombinationSpec'
          title: Spec
          description: What to estimate. Its `kind` decides the other fields.
          discriminator:
            propertyName: kind
            mapping:
              combination: '#/components/schemas/CombinationSpec'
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
          description: When to refresh the feed and run. Null for no timed runs.
        on_new_data:
          type: boolean
          title: On New Data
          description: Run on every new version of the dataset.
          default: false
        gates:
          $ref: '#/components/schemas/Gates'
          description: 'Default: `{"statistics": {}, "warnings": [], "max_surprise": 30.0, "max_slip":
            30.0}`.'
        webhook:
          anyOf:
          - $ref: '#/components/schemas/Webhook'
          - type: 'null'
          description: Where to post word of each finished run.
        report:
          anyOf:
          - $ref: '#/components/schemas/ReportSettings'
          - type: 'null'
          description: The defaults of its runs' reports.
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
      description: 'A run that repeats. An omitted seed is chosen once, and then kept.


        A model that was read can be sent back: the fields that only a reply has are ignored.'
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
          description: The one that responds.
        shock:
          anyOf:
          - type: string
          - type: 'null'
          title: Shock
          description: The one that it responds to.
        change:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Change
          description: 'By horizon from 0, in the median; in the estimate for a bootstrap of one model,
            and where

            there are no draws.'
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
        state:
          anyOf:
          - type: string
          - type: 'null'
          title: State
          description: Of a projection's response in one state, or of the `difference`.
      type: object
      required:
      - result
      - variable
      - shock
      - change
      - simulation_error
      - news
      title: Move
    NamedPath:
      properties:
        name:
          type: string
          title: Name
          description: What it is.
        as_of:
          type: string
          title: As Of
          description: The date of the quote or the data that it rests on.
        values:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Values
          description: On the forecast's axis. Null where it has none.
      type: object
      required:
      - name
      - as_of
      - values
      title: NamedPath
    NamedRival:
      properties:
        name:
          type: string
          title: Name
          description: '`last_price`, `monthly_average` or `curve`.'
        forecasts:
          type: integer
          title: Forecasts
          description: How many were scored.
        rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Rmse
          description: The root mean squared error.
        relative_rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Relative Rmse
          description: The model's over this one's, on the same origins. Below 1, the model's is less.
        diebold_mariano:
          anyOf:
          - type: number
          - type: 'null'
          title: Diebold Mariano
          description: Of equal squared errors; negative where the model's are less.
        diebold_mariano_p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: Diebold Mariano P Value
          description: The chance of so extreme a statistic, if both forecasts are equally accurate.
        crps:
          anyOf:
          - type: number
          - type: 'null'
          title: Crps
          description: A forecast without bands scores its mean absolute error.
        errors:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Errors
          description: The outcome less its forecast, by origin.
      type: object
      required:
      - name
      - forecasts
      - rmse
      - relative_rmse
      - diebold_mariano
      - diebold_mariano_p_value
      - crps
      - errors
      title: NamedRival
      description: One of a combination's rivals, on the origins at which it has a value.
    NarrativeContribution:
      properties:
        type:
          type: string
          const: narrative_contribution
          title: Type
          description: Selects this form of restriction, and so which other fields apply.
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
          description: The one restricted, by its name in `shocks`.
        variable:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Variable
          description: The one whose unexpected change is explained.
        dates:
          items:
            $ref: '#/components/schemas/DateSpan'
          type: array
          maxItems: 10
          minItems: 1
          title: Dates
          description: Single dates or spans, within the sample.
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
          description: Selects this form of restriction, and so which other fields apply.
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
          description: The one restricted, by its name in `shocks`.
        dates:
          items:
            $ref: '#/components/schemas/DateSpan'
          type: array
          maxItems: 50
          minItems: 1
          title: Dates
          description: Single dates or spans, within the sample.
        sign:
          type: string
          enum:
          - +
          - '-'
          title: Sign
          description: Whether the shock was positive or negative then.
      additionalProperties: false
      type: object
      required:
      - type
      - shock
      - dates
      - sign
      title: NarrativeSign
      description: The shock had this sign at each of these dates.
    NormalDensity:
      properties:
        min:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Min
          description: The density is zero below this.
        max:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Max
          description: And above this.
        family:
          type: string
          const: normal
          title: Family
          description: Selects this distribution. The other fields are its parameters.
        location:
          type: number
          maximum: 1000000000000.0
          minimum: -1000000000000.0
          title: Location
          description: The mean, before any bounds.
        scale:
          type: number
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Scale
          description: The standard deviation, before any bounds.
      additionalProperties: false
      type: object
      required:
      - family
      - location
      - scale
      title: NormalDensity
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
          description: From the one model that `estimator` names.
        median:
          anyOf:
          - type: number
          - type: 'null'
          title: Median
          description: Of the draws; null without them. Medians need not add up.
        bands:
          items:
            $ref: '#/components/schemas/Interval'
          type: array
          title: Bands
          description: One for each level asked for, where there are draws.
          default: []
        main:
          anyOf:
          - type: string
            enum:
            - point
          - type: 'null'
          title: Main
          description: '`point` in a bootstrap, which leads with its estimate. Otherwise the median leads.'
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
          description: Of the draws, or the estimate where there are none. Means add up, unlike medians.
        histogram:
          anyOf:
          - $ref: '#/components/schemas/Histogram'
          - type: 'null'
          description: Of the draws, if asked for.
        central:
          type: string
          enum:
          - point
          - mean
          - median
          title: Central
          description: The figure to lead with. It is `median` where a few draws carry the mean of some
            part.
          default: point
      type: object
      title: Number
    NumberRange:
      properties:
        name:
          type: string
          title: Name
          description: An attribution's source, a parameter, or a summary's statistic.
        quantity:
          type: string
          title: Quantity
          description: '`value`, `share`, `parameter` or `statistic`.'
        lower:
          type: number
          title: Lower
          description: The least of any variation.
        upper:
          type: number
          title: Upper
          description: The greatest of any variation.
        lowest:
          type: string
          title: Lowest
          description: The variation that gives `lower`.
        highest:
          type: string
          title: Highest
          description: The variation that gives `upper`.
      type: object
      required:
      - name
      - quantity
      - lower
      - upper
      - lowest
      - highest
      title: NumberRange
      description: Of the medians, or of the estimates in a bootstrap and where there are no draws.
    Observation:
      properties:
        column:
          type: string
          title: Column
          description: The dataset's column that holds the value.
        date:
          type: string
          title: Date
          description: The period that the value is for.
        entity:
          anyOf:
          - type: string
          - type: 'null'
          title: Entity
          description: Whose it is, in a panel.
        old:
          anyOf:
          - type: number
          - type: 'null'
          title: Old
          description: The value before. Null if it was added.
        new:
          anyOf:
          - type: number
          - type: 'null'
          title: New
          description: The value after. Null if it was removed.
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
            maxItems: 40
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: observed
          title: Method
          description: Selects this method. The other fields are its settings.
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
          description: What results will call the identified shock.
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
          description: Of oil, deflated.
        non_opec_investment:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Non Opec Investment
          description: Real spending on oil fields outside OPEC.
        opec_investment:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Opec Investment
          description: Real spending on OPEC's oil fields.
        non_opec_production:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Non Opec Production
          description: Oil produced outside OPEC.
        opec_production:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Opec Production
          description: Oil produced by OPEC.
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
          description: Selects this method. The other fields are its settings.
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
          description: This page's, at most `limit` of them.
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
          description: This page's, at most `limit` of them.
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
          description: This page's, at most `limit` of them.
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
    Page_Publication_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/Publication'
          type: array
          title: Items
          description: This page's, at most `limit` of them.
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
      title: Page[Publication]
    Page_Run_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/Run'
          type: array
          title: Items
          description: This page's, at most `limit` of them.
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
          description: This page's, at most `limit` of them.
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
          description: The first of the three periods.
          default: 2020-03
      additionalProperties: false
      type: object
      title: Pandemic
      description: Scales up the shocks of three periods, and lets the scale decay after them.
    PanelDescription:
      properties:
        method:
          type: string
          const: description
          title: Method
          description: Selects this method. The other fields are its settings.
        production:
          type: string
          maxLength: 1000
          minLength: 1
          title: Production
          description: Its level, which is summed over entities.
        investment:
          anyOf:
          - type: string
            maxLength: 1000
            minLength: 1
          - type: 'null'
          title: Investment
          description: Its real level, for `firms` and `lags`.
        groups:
          items:
            $ref: '#/components/schemas/RowGroup'
          type: array
          maxItems: 20
          minItems: 1
          title: Groups
          description: Each is described apart.
          default:
          - name: all
            where: []
        periods:
          items:
            $ref: '#/components/schemas/Subperiod'
          type: array
          maxItems: 50
          minItems: 1
          title: Periods
          description: The spans to average over.
          default:
          - {}
        firms:
          anyOf:
          - $ref: '#/components/schemas/LargestFirms'
          - type: 'null'
          description: Correlate the growth of the largest firms' investment with that of the price.
        lags:
          anyOf:
          - $ref: '#/components/schemas/GroupLags'
          - type: 'null'
          description: Estimate each group's investment lag, and give its distribution.
      additionalProperties: false
      type: object
      required:
      - method
      - production
      title: PanelDescription
      description: Production by group and period, the largest firms, and each group's investment lags.
    PanelInstrument:
      properties:
        name:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Name
          description: How restrictions, queries and results refer to it.
        formula:
          type: string
          maxLength: 1000
          title: Formula
          description: Over the dataset's columns. By default, the column of the same name.
          default: ''
        label:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Label
          description: What pages and charts call it.
        unit:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Unit
          description: 'Of its values with `units=original`, such as `$/MMBtu`. By default the dataset''s,
            for

            the column that is `shown_as` or the whole formula.'
        shown_as:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Shown As
          description: The column of its formula that people think in, which `units=original` solves for.
        covers:
          anyOf:
          - $ref: '#/components/schemas/Covers'
          - type: 'null'
          description: For a slower series among an `svar`'s variables. It sets `sample.missing`.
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
          description: Selects this method. The other fields are its settings.
        outcome:
          type: string
          maxLength: 1000
          minLength: 1
          title: Outcome
          description: The formula on the left side of the equation.
        regressors:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 30
          title: Regressors
          description: Those taken to be uncorrelated with the error.
          default: []
        endogenous:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 30
          title: Endogenous
          description: Regressors that may be correlated with the error, and so need `instruments`.
          default: []
        instruments:
          items:
            $ref: '#/components/schemas/PanelInstrument'
          type: array
          maxItems: 30
          title: Instruments
          description: Left out of the equation. At least as many as `endogenous`.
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
        title:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Title
          description: The report's title.
        source:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Source
          description: Where the data come from, for the foot of each chart.
        kind:
          type: string
          const: panel
          title: Kind
          description: Selects this kind of model, and so which other fields apply.
        model:
          oneOf:
          - $ref: '#/components/schemas/PanelRegression'
          - $ref: '#/components/schemas/InvestmentLag'
          - $ref: '#/components/schemas/PanelDescription'
          title: Model
          description: What to estimate or describe.
          discriminator:
            propertyName: method
            mapping:
              description: '#/components/schemas/PanelDescription'
              investment_lag: '#/components/schemas/InvestmentLag'
              regression: '#/components/schemas/PanelRegression'
        where:
          items:
            $ref: '#/components/schemas/Condition'
          type: array
          maxItems: 20
          title: Where
          description: Keep only the rows that meet all of these.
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
      description: One equation, duration or description, on the rows that `sample` and `where` choose.
    Parameter:
      properties:
        estimate:
          anyOf:
          - type: number
          - type: 'null'
          title: Estimate
          description: The fitted value, or the given one if it was fixed.
        se:
          anyOf:
          - type: number
          - type: 'null'
          title: Se
          description: Null for a parameter that was fixed or has no valid standard error.
        prior:
          anyOf:
          - $ref: '#/components/schemas/Quantiles'
          - type: 'null'
          description: Of a parameter of stated equations, with its bounds and the spec's `beliefs`.
        posterior:
          anyOf:
          - $ref: '#/components/schemas/Quantiles'
          - type: 'null'
          description: Of a parameter of stated equations, its quantiles given the data.
      type: object
      required:
      - estimate
      - se
      title: Parameter
    Pin:
      properties:
        run:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          title: Run
          description: The id of one of the model's good runs.
      additionalProperties: false
      type: object
      required:
      - run
      title: Pin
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
          description: The largest in absolute size, in standard deviations.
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
      description: 'Of the shocks that the scenario needs on average, beyond the base case''s.


        Each is a median over the draws.'
    PointEstimate:
      properties:
        method:
          type: string
          const: none
          title: Method
          description: Selects this method. The other fields are its settings.
      additionalProperties: false
      type: object
      required:
      - method
      title: PointEstimate
      description: The estimate alone, with no bands.
    Preview:
      properties:
        is_new:
          type: boolean
          title: Is New
          description: Whether the upload would make a new version.
        rows:
          type: integer
          title: Rows
          description: Read from the file. After a PATCH the dataset may have more.
        first_rows:
          $ref: '#/components/schemas/Observations'
          description: The first 10 of those.
      type: object
      required:
      - is_new
      - rows
      - first_rows
      title: Preview
      description: What a dry run found. Nothing was stored.
    Priors:
      properties:
        parameters:
          items:
            $ref: '#/components/schemas/Updated'
          type: array
          title: Parameters
          description: Each one's distribution before and after the data.
        prior_draws:
          type: integer
          title: Prior Draws
          description: How many draws each `prior` rests on.
        posterior_draws:
          type: integer
          title: Posterior Draws
          description: How many draws each `posterior` rests on.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
          default: []
        histograms:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Histograms
          description: True if the query asked for a CSV of the histograms.
      type: object
      required:
      - parameters
      - prior_draws
      - posterior_draws
      title: Priors
    Probability:
      properties:
        above:
          type: number
          title: Above
          description: The threshold, in the units asked for.
        values:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Values
          description: By step, the share of the paths that lie above it.
      type: object
      required:
      - above
      - values
      title: Probability
    Problem:
      properties:
        type:
          type: string
          title: Type
          description: Always `about:blank`; `code` tells problems apart.
          default: about:blank
        title:
          type: string
          title: Title
          description: The HTTP status in words.
        status:
          type: integer
          title: Status
          description: The HTTP status code.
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
    Publication:
      properties:
        model:
          type: string
          title: Model
          description: The saved model's name.
        number:
          type: integer
          title: Number
          description: Counts the moves under that name from 1. The highest is in force.
        at:
          type: string
          format: date-time
          title: At
          description: When `latest` moved.
        run:
          anyOf:
          - type: string
          - type: 'null'
          title: Run
          description: The id of the run that became `latest`. Null if there was none.
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
          description: That run's, as `name@version`.
        reason:
          type: string
          enum:
          - run_succeeded
          - run_accepted
          - gates_changed
          - pinned
          - unpinned
          - version_withdrawn
          - run_deleted
          - dataset_deleted
          - model_deleted
          - record_started
          title: Reason
          description: What moved it. `record_started` is the upgrade from a release that kept no record.
        definition:
          additionalProperties: true
          type: object
          title: Definition
          description: The model's at that time, without its webhook.
        spec:
          anyOf:
          - additionalProperties: true
            type: object
          - type: 'null'
          title: Spec
          description: The run's own, which may be older than the definition's.
        attribution:
          anyOf:
          - additionalProperties: true
            type: object
          - type: 'null'
          title: Attribution
          description: The headline's, as served with `basis=news&units=original`. Null if the run had
            none.
        forecast:
          anyOf:
          - additionalProperties: true
            type: object
          - type: 'null'
          title: Forecast
          description: The headline's, as served with `published=true&units=original`. Null if the run
            had none.
      type: object
      required:
      - model
      - number
      - at
      - run
      - dataset
      - reason
      - definition
      - spec
      - attribution
      - forecast
      title: Publication
      description: One move of a model's `latest`. It is never changed or deleted.
    Quantiles:
      properties:
        q05:
          type: number
          title: Q05
          description: 5% of the draws lie below this.
        q16:
          type: number
          title: Q16
          description: The low end of the 68% band.
        q50:
          type: number
          title: Q50
          description: The median.
        q84:
          type: number
          title: Q84
          description: The high end of the 68% band.
        q95:
          type: number
          title: Q95
          description: 5% of the draws lie above this.
      type: object
      required:
      - q05
      - q16
      - q50
      - q84
      - q95
      title: Quantiles
      description: At 5, 16, 50, 84 and 95%.
    Range:
      properties:
        min:
          anyOf:
          - type: number
          - type: 'null'
          title: Min
          description: A statistic below this fails.
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
          description: A statistic above this fails.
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
            maxItems: 40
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
          description: The ways to resample. Each gives its own p-value.
          default:
          - residual
          - frequency_domain
        draws:
          type: integer
          maximum: 10000.0
          minimum: 1.0
          title: Draws
          description: How many samples each scheme simulates under the null.
          default: 500
      additionalProperties: false
      type: object
      required:
      - type
      title: RatioTest
      description: A bootstrap likelihood-ratio test against the model.
    ReadOptions:
      properties:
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
          description: Of the rows; with `aggregate`, of the result.
        aggregate:
          anyOf:
          - type: string
            enum:
            - mean
            - sum
            - last
          - type: 'null'
          title: Aggregate
          description: 'Turn finer rows into `frequency`: by default the dataset''s in a PATCH, else monthly.'
        share_weeks:
          anyOf:
          - type: string
            enum:
            - ending
            - starting
          - type: 'null'
          title: Share Weeks
          description: 'With `aggregate=sum` or `mean`: divide a week between two months by its days.
            Says whether

            each date ends its week or starts it. By default a week goes to the month of its date.'
        gaps:
          type: string
          enum:
          - refuse
          - missing
          title: Gaps
          description: 'When a period has no row, or a row too few cells: refuse, or take them as missing.'
          default: refuse
        columns:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Columns
          description: Keep only these, with commas between.
        where:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Where
          description: 'Keep only the rows with these values: pairs like `area:US,unit:KBD`. A column
            that is named

            twice may have either value.'
        rename:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Rename
          description: Pairs like `value:wti`, with commas between.
        encoding:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Encoding
          description: By default a byte-order mark decides, then UTF-8, then Windows-1252.
        delimiter:
          anyOf:
          - type: string
            enum:
            - ','
            - ;
            - '|'
            - tab
            - space
          - type: 'null'
          title: Delimiter
          description: What separates the cells of a text file. By default it is detected.
        decimal:
          anyOf:
          - type: string
            enum:
            - .
            - ','
          - type: 'null'
          title: Decimal
          description: The decimal mark. By default it is detected.
        missing:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Missing
          description: 'Numbers or words that stand for no value, such as `-99,x`, beside those that the
            file

            declares. `none` ignores what it declares.'
        suffixes:
          anyOf:
          - type: string
            enum:
            - magnitudes
            - flags
          - type: 'null'
          title: Suffixes
          description: Whether K, M, B or T after a number multiplies it, or is a flag to ignore.
        date_order:
          anyOf:
          - type: string
            enum:
            - dmy
            - mdy
            - ymd
          - type: 'null'
          title: Date Order
          description: 'What comes first: the day or the month in 01/02/2020, or the year in 21-03-01.'
        date_cells:
          anyOf:
          - type: string
            enum:
            - swapped
            - as_stored
          - type: 'null'
          title: Date Cells
          description: Whether a spreadsheet program swapped day and month in the dates that it could
            read.
        member:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Member
          description: The file to read from a zip file.
        date_format:
          anyOf:
          - type: string
            enum:
            - excel
            - excel_1904
            - stata_days
            - stata_months
            - stata_quarters
            - yyddd
            - yyyyddd
            - yymmdd
            - unix_seconds
            - unix_milliseconds
            - decimal_year
            - year_month
            - year_quarter
            - year_week
            - fiscal_year
          - type: 'null'
          title: Date Format
          description: What dates mean that are bare numbers, or like 2020:1.
        first_year:
          anyOf:
          - type: integer
            maximum: 2200.0
            minimum: 1600.0
          - type: 'null'
          title: First Year
          description: The earliest year that a two-digit year may stand for.
        year_start:
          anyOf:
          - type: integer
            maximum: 12.0
            minimum: 1.0
          - type: 'null'
          title: Year Start
          description: 'For a column of years beside one of months: the month in which those years begin.
            1 is the

            calendar''s year, and 10 a fiscal year from October.'
        year_named_for:
          type: string
          enum:
          - end
          - start
          title: Year Named For
          description: 'With `year_start`: whether a fiscal year bears the number of the year in which
            it ends.'
          default: end
        time_zone:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Time Zone
          description: Where the days of timestamps in UTC are counted, such as Europe/Berlin or UTC.
        stray_dates:
          type: string
          enum:
          - refuse
          - drop
          title: Stray Dates
          description: 'When two dates fall in one week or month: refuse, or keep the one nearer the usual
            day.'
          default: refuse
        sheet:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Sheet
          description: The sheet to read from a workbook.
        header_row:
          anyOf:
          - type: integer
            maximum: 10000000.0
            minimum: 1.0
          - type: 'null'
          title: Header Row
          description: The line that holds the headings, from 1.
        first_row:
          anyOf:
          - type: integer
            maximum: 10000000.0
            minimum: 1.0
          - type: 'null'
          title: First Row
          description: Ignore the lines between the headings and this one.
        last_row:
          anyOf:
          - type: integer
            maximum: 10000000.0
            minimum: 1.0
          - type: 'null'
          title: Last Row
          description: Ignore the lines after this one, such as totals.
        layout:
          anyOf:
          - type: string
            enum:
            - dates_down
            - dates_across
            - side_by_side
            - year_grid
          - type: 'null'
          title: Layout
          description: 'One column of dates; one row of dates; a date column for each series; or years
            against

            months or quarters. By default the one that fits.'
        date_column:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Date Column
          description: The heading of the column that holds the dates. By default it is detected.
        entity:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Entity
          description: 'Makes a panel: the column that says whose each row is, such as an oil field''s
            name. In a

            PATCH, the dataset''s by default.'
        every_entity:
          type: boolean
          title: Every Entity
          description: 'In a PATCH of a panel: the file has one row for each date, whose values all entities
            get.'
          default: false
        series_column:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Series Column
          description: 'In a long layout, the columns that say which series a row belongs to, with commas
            between.

            By default, those that vary.'
        value_column:
          anyOf:
          - type: string
            maxLength: 4000
          - type: 'null'
          title: Value Column
          description: In a long layout, the column with the numbers.
      additionalProperties: false
      type: object
      title: ReadOptions
    Recursive:
      properties:
        scale:
          anyOf:
          - $ref: '#/components/schemas/Scale'
          - items:
              $ref: '#/components/schemas/Scale'
            type: array
            maxItems: 40
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: recursive
          title: Method
          description: Selects this method. The other fields are its settings.
        shocks:
          items:
            anyOf:
            - type: string
              pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
            - type: 'null'
          type: array
          maxItems: 40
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
    RecursiveShock:
      properties:
        scale:
          anyOf:
          - $ref: '#/components/schemas/Scale'
          - items:
              $ref: '#/components/schemas/Scale'
            type: array
            maxItems: 40
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: recursive
          title: Method
          description: Selects this method. The other fields are its settings.
        shock:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Shock
          description: What results will call the identified shock.
        variable:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Variable
          description: The one that it is the surprise in. By default, the variable named like the shock.
      additionalProperties: false
      type: object
      required:
      - method
      - shock
      title: RecursiveShock
      description: The shock is the surprise in one variable, given those listed before it at the same
        date.
    ReportSettings:
      properties:
        periods:
          anyOf:
          - type: integer
            maximum: 100000.0
            minimum: 1.0
          - type: 'null'
          title: Periods
          description: The length of the window that it explains first. By default the newest period.
        steps:
          anyOf:
          - type: integer
            maximum: 120.0
            minimum: 1.0
          - type: 'null'
          title: Steps
          description: How far the outlook goes past the newest value. By default a year of months.
        above:
          items:
            type: number
            maximum: 1.0e+30
            minimum: -1.0e+30
          type: array
          maxItems: 5
          title: Above
          description: Add to the outlook the chance of lying above this, in the headline's unit. Repeatable.
          default: []
        forecast_from:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
          - type: 'null'
          title: Forecast From
          description: A model's name or a run's id, whose forecast the outlook shows in place of the
            run's own.
      additionalProperties: false
      type: object
      title: ReportSettings
    Restrictions:
      properties:
        scale:
          anyOf:
          - $ref: '#/components/schemas/Scale'
          - items:
              $ref: '#/components/schemas/Scale'
            type: array
            maxItems: 40
          - type: 'null'
          title: Scale
          description: For one shock or several. Others stay at one standard deviation.
        method:
          type: string
          const: restrictions
          title: Method
          description: Selects this method. The other fields are its settings.
        shocks:
          items:
            anyOf:
            - type: string
              pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
            - type: 'null'
          type: array
          maxItems: 40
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
          description: All must hold, together with `impact`.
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
          - slice
          title: Sampler
          description: '`auto` uses the faster block sampler where the zeros allow it, and the chains
            of `slice`

            where a pilot search finds few admissible rotations.'
          default: auto
        zero_weights:
          type: string
          enum:
          - standardised
          - raw
          title: Zero Weights
          description: 'The units in which general zeros are weighted. `standardised` measures each variable
            in

            residual standard deviations, so results do not depend on its unit. `raw` takes the data as
            they

            are, as Arias, Rubio-Ramírez and Waggoner do, so rescaling a variable changes the results.'
          default: standardised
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
          description: The id of the run asked about.
        against:
          type: string
          title: Against
          description: The id of the run that it is compared with.
        spec_changed:
          type: boolean
          title: Spec Changed
          description: Whether their specs differ, so that not every change is due to the data.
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
          description: 'Whether any of them moved by more than simulation error; for a combination, whether
            its

            forecast moved.'
        headline:
          anyOf:
          - $ref: '#/components/schemas/Headline'
          - type: 'null'
          description: How the attribution and forecast of the spec's `headline` moved, and why.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Why `headline`, or a member of it, is null.
          default: []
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
    Rival:
      properties:
        column:
          type: string
          title: Column
          description: The dataset's column that serves as the forecast.
        forecasts:
          type: integer
          title: Forecasts
          description: How many were scored.
        rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Rmse
          description: The root mean squared error.
        relative_rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Relative Rmse
          description: Below 1, the model beats the column.
        diebold_mariano:
          anyOf:
          - type: number
          - type: 'null'
          title: Diebold Mariano
          description: Of equal squared errors; negative where the model beats the column.
        diebold_mariano_p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: Diebold Mariano P Value
          description: The chance of so extreme a statistic, if both forecasts are equally accurate.
        errors:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Errors
          description: The outcome less the column's value, by origin.
      type: object
      required:
      - column
      - forecasts
      - rmse
      - relative_rmse
      - diebold_mariano
      - diebold_mariano_p_value
      - errors
      title: Rival
      description: A benchmark column as a forecast, on the origins at which it has a value.
    Robust:
      properties:
        draws:
          type: integer
          maximum: 2000.0
          minimum: 20.0
          title: Draws
          description: For how many reduced forms the identified set is traced.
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
          description: Selects this method. The other fields are its settings.
      additionalProperties: false
      type: object
      required:
      - method
      title: RobustErrors
      description: For heteroskedasticity alone.
    RowGroup:
      properties:
        name:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Name
          description: What results call the group.
        where:
          items:
            $ref: '#/components/schemas/Condition'
          type: array
          maxItems: 20
          title: Where
          description: The group has the rows that meet all of these. Groups may overlap.
          default: []
      additionalProperties: false
      type: object
      required:
      - name
      title: RowGroup
    RowWeight:
      properties:
        start:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: Start
          description: By default, the first row.
        end:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: End
          description: By default, the last.
        weight:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Weight
          description: From 0, which leaves the rows out, to 1, which counts them in full.
      additionalProperties: false
      type: object
      required:
      - weight
      title: RowWeight
      description: The rows from `start` to `end` count as this share of a row each.
    Run:
      properties:
        id:
          type: string
          title: Id
          description: Names it in `/v1/runs/{id}`.
        status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
          title: Status
          description: Results can be read once it is `succeeded`.
        kind:
          type: string
          title: Kind
          description: The spec's kind of model, such as `svar`.
        progress:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Progress
          description: The fraction done, from 0 to 1.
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
          description: Reasons for care, to be read before relying on the numbers.
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
          description: The version used, as `name@version`. Null if it used no data.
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
          description: Of its random numbers. Send it again to repeat the run.
        software_version:
          type: string
          title: Software Version
          description: Of Shockwell, for repeating the numbers.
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
          description: The id of the study that it belongs to.
        trigger:
          type: string
          enum:
          - request
          - schedule
          - new_data
          title: Trigger
          description: 'What started it: a caller, a model''s schedule, or a new version of the dataset.'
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
          description: 'For a model''s finished run: whether it succeeded and passed the gates, or was
            accepted.'
        failed_gates:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Failed Gates
          description: Each of the model's gates that it did not pass, and why.
        created_at:
          type: string
          format: date-time
          title: Created At
          description: When it was queued.
        started_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started At
          description: When a worker took it up.
        finished_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished At
          description: When it succeeded, failed or was cancelled.
        accepted_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Accepted At
          description: When a person accepted it. Its `failed_gates` then say what was overruled.
        stage:
          anyOf:
          - type: string
            enum:
            - starting
            - compiling
            - estimating
            - storing
          - type: 'null'
          title: Stage
          description: What it is doing, while it is running. Progress stands still while it is `compiling`.
        stage_detail:
          anyOf:
          - type: string
          - type: 'null'
          title: Stage Detail
          description: 'While it is `compiling`: why it waits, and how long that may take.'
        data_withdrawn_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Data Withdrawn At
          description: When its version of the dataset was withdrawn. It can then no longer be `latest`.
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
          - $ref: '#/components/schemas/CombinationSpec'
          title: Spec
          description: What to estimate. Its `kind` decides the other fields.
          discriminator:
            propertyName: kind
            mapping:
              combination: '#/components/schemas/CombinationSpec'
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
          description: The date of the last row used.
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
          description: How far apart the rows are, and so the length of a horizon or step.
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
          description: The one whose response on impact is fixed.
        size:
          type: number
          title: Size
          description: That response, in the variable's modelled units.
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
          - npz
          title: Format
          description: '`npz` holds the simulated `paths` [path, step, variable], with `dates` and `variables`.'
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
        histogram:
          items:
            type: string
            maxLength: 1000
          type: array
          maxItems: 20
          title: Histogram
          description: 'Add the distribution of the draws at this horizon or date; in an attribution,
            of this

            source. A chart or a CSV then shows those alone. Repeatable.'
          default: []
        bins:
          type: integer
          maximum: 500.0
          minimum: 2.0
          title: Bins
          description: Of each histogram.
          default: 40
        title:
          anyOf:
          - type: string
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Title
          description: Of a chart. By default the result's name.
        source:
          anyOf:
          - type: string
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Source
          description: Where the data come from, for the foot of a chart. By default the spec's `source`.
        steps:
          type: integer
          maximum: 240.0
          minimum: 1.0
          title: Steps
          description: How many periods ahead to forecast. For a combination, by default its spec's `steps`.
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
          - percent
          title: Units
          description: '`original` gives levels in the shown unit, and `percent` their change since the
            sample''s end.

            A scenario''s `difference` is then in percent of the base case.'
          default: model
        published:
          type: boolean
          title: Published
          description: Start from the values that the dataset holds past the sample.
          default: false
        above:
          items:
            type: number
            maximum: 1.0e+30
            minimum: -1.0e+30
          type: array
          maxItems: 20
          title: Above
          description: Add the chance of lying above this, in the `units` asked for. Repeatable.
          default: []
        strip:
          items:
            type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?\.\.[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
            examples:
            - 2026-11..2027-03
          type: array
          maxItems: 24
          title: Strip
          description: 'Add the average over the steps from one date to another, such as `2026-11..2027-03`,
            taken

            path by path. Repeatable.'
          default: []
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
        relative:
          type: boolean
          title: Relative
          description: The conditions are differences from the base case, path by path.
          default: false
        columns:
          additionalProperties:
            anyOf:
            - $ref: '#/components/schemas/ColumnChange'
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
          propertyNames:
            maxLength: 200
          type: object
          maxProperties: 50
          title: Columns
          description: 'By dataset column, a change to its outlook, or a path. Its formulas all follow.
            Default: `{}`.'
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
          description: The IANA zone in which `cron` is read.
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
          description: The one forecast.
        step:
          type: integer
          title: Step
          description: How many periods ahead, from 1.
        forecasts:
          type: integer
          title: Forecasts
          description: How many were scored.
        mean_error:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Error
          description: 'Of the outcome less the forecast: above 0, forecasts were too low.'
        rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Rmse
          description: The root mean squared error.
        random_walk_rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Random Walk Rmse
          description: 'Of the forecast that the level stays where it is: for a difference, zero.'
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
        mean_rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Rmse
          description: 'Of the window''s mean as a forecast: the rival to beat for a series that does
            not persist.'
        crps:
          anyOf:
          - type: number
          - type: 'null'
          title: Crps
          description: The mean continuous ranked probability score, which judges the bands too. Less
            is better.
        random_walk_crps:
          anyOf:
          - type: number
          - type: 'null'
          title: Random Walk Crps
          description: A forecast without bands scores its mean absolute error.
        diebold_mariano:
          anyOf:
          - type: number
          - type: 'null'
          title: Diebold Mariano
          description: Of equal squared errors; negative where the model beats the random walk. Null for
            too few.
        diebold_mariano_p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: Diebold Mariano P Value
          description: The chance of so extreme a statistic, if both forecasts are equally accurate.
        errors:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Errors
          description: The outcome less the forecast, for each of the first so many `origins`.
          default: []
        random_walk_errors:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Random Walk Errors
          description: As `errors`, for the random walk.
          default: []
        benchmark:
          anyOf:
          - $ref: '#/components/schemas/Rival'
          - type: 'null'
          description: The scores of the column that the query's `benchmark` names.
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
          description: Of the errors.
        benchmarks:
          anyOf:
          - items:
              $ref: '#/components/schemas/NamedRival'
            type: array
          - type: 'null'
          title: Benchmarks
          description: 'Of a combination: each of its rivals.'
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
    SdmxSeries:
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
        max_age_days:
          anyOf:
          - type: integer
            maximum: 36500.0
            minimum: 1.0
          - type: 'null'
          title: Max Age Days
          description: Fail the refresh if the newest value's period ended longer ago. By default, the
            feed's.
        keep_later:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Keep Later
          description: Keep the dataset's own values after the source's newest, such as today's quote.
        may_go_stale:
          anyOf:
          - type: boolean
          - type: 'null'
          title: May Go Stale
          description: If it fails or is too old, keep its stored values, show it as stale, and refresh
            the rest.
        earlier:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FredSeries'
            - $ref: '#/components/schemas/EiaSeries'
            - $ref: '#/components/schemas/UrlSeries'
            - $ref: '#/components/schemas/SdmxSeries'
            - $ref: '#/components/schemas/GieSeries'
            discriminator:
              propertyName: source
              mapping:
                eia: '#/components/schemas/EiaSeries'
                fred: '#/components/schemas/FredSeries'
                gie: '#/components/schemas/GieSeries'
                sdmx: '#/components/schemas/SdmxSeries'
                url: '#/components/schemas/UrlSeries'
          - type: 'null'
          title: Earlier
          description: Another series in the same unit, for the periods before this one begins.
        source:
          type: string
          const: sdmx
          title: Source
          description: Selects this publisher or protocol, and so which other fields apply.
        provider:
          anyOf:
          - type: string
            enum:
            - ecb
            - eurostat
            - imf
            - oecd
            - bis
          - type: 'null'
          title: Provider
          description: Sets the address, and how CSV is asked for.
        url:
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
          title: Url
          description: The address before `/data`, of another service or in place of the provider's.
        flow:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.,@-]{0,199}$
          title: Flow
          description: '`ID`, `AGENCY,ID` or `AGENCY,ID,VERSION`.'
          examples:
          - EXR
        key:
          type: string
          maxLength: 400
          pattern: ^\.*[A-Za-z0-9_][A-Za-z0-9_.+@$-]*$
          title: Key
          description: A code for each dimension, with dots between. It must match one series.
          examples:
          - M.USD.EUR.SP00.A
      additionalProperties: false
      type: object
      required:
      - source
      - flow
      - key
      title: SdmxSeries
      description: One series of an SDMX 2.1 service.
    Sensitivity:
      properties:
        links:
          items:
            $ref: '#/components/schemas/Link'
          type: array
          title: Links
          description: One for each pair of an estimated parameter and a matched moment.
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
          description: The one that moves. Null for a shock's own series.
        shock:
          anyOf:
          - type: string
          - type: 'null'
          title: Shock
          description: The cause. Null where there is no single one, as in a forecast.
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
          description: 'Pointwise, so no single model need follow it. Null without draws. A bootstrap''s
            `interval`

            moves it with the bands.'
        bands:
          items:
            $ref: '#/components/schemas/Band'
          type: array
          title: Bands
          description: The uncertainty, at each level asked for.
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
          description: The spec's `unit`, or `%`, or else the expression over the dataset's columns.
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
          description: 'With `versus` or `against`: the share of the draws in which the difference is
            above 0.'
        main:
          anyOf:
          - type: string
            enum:
            - point
          - type: 'null'
          title: Main
          description: '`point` in a bootstrap, whose main line is its estimate. Otherwise the median
            leads.'
        mean:
          anyOf:
          - items:
              anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
          title: Mean
          description: Of the draws. Means add up, and hardly move with the seed, unless `central` is
            `median`.
        central:
          type: string
          enum:
          - point
          - mean
          - median
          title: Central
          description: 'The figure to lead with, as charts, reports and revisions do. It is `median` where
            the draws

            have no mean, or a few of them carry it.'
          default: point
        percent_of:
          anyOf:
          - type: string
          - type: 'null'
          title: Percent Of
          description: 'With `units=percent`: the level that it is a percent of, with its date and value.'
        label:
          anyOf:
          - type: string
          - type: 'null'
          title: Label
          description: The variable's, from the spec.
        shock_label:
          anyOf:
          - type: string
          - type: 'null'
          title: Shock Label
          description: The shock's name for people, from the spec.
        probabilities:
          anyOf:
          - items:
              $ref: '#/components/schemas/Probability'
            type: array
          - type: 'null'
          title: Probabilities
          description: 'Of a forecast: for each `above`, the chance of passing it.'
        histograms:
          anyOf:
          - items:
              $ref: '#/components/schemas/Histogram'
            type: array
          - type: 'null'
          title: Histograms
          description: For each `histogram` asked for, unless the number is undefined there.
        state:
          anyOf:
          - type: string
          - type: 'null'
          title: State
          description: 'Of a projection: `0`, `1` or `difference`.'
        state_label:
          anyOf:
          - type: string
          - type: 'null'
          title: State Label
          description: What pages and charts call the state.
        per:
          anyOf:
          - type: string
          - type: 'null'
          title: Per
          description: In a multiplier, the variable whose summed response divides.
        p_value:
          anyOf:
          - items:
              anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
          title: P Value
          description: 'Of a difference between states: by horizon, that it is zero. Null where it is
            fixed.'
        joint_p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: Joint P Value
          description: That it is zero at every horizon.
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
          description: The first year averaged over, counted from 0.
        end:
          type: integer
          minimum: 0.0
          title: End
          description: The last year averaged over.
        share:
          type: number
          exclusiveMaximum: 1.0
          exclusiveMinimum: 0.0
          title: Share
          description: The fraction that the mean must equal.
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
          description: The one restricted, by its name in `shocks`.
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
          description: 'It must hold at each of these. 0 is impact, and `long_run` the sum over all horizons;
            with

            `cointegration`, the limit of the response.'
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
          description: Selects this form of restriction, and so which other fields apply.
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
            maxProperties: 40
            minProperties: 1
          title: Variable
          description: The one that responds, or weights by variable for a sum of responses.
        sign:
          type: string
          enum:
          - +
          - '-'
          title: Sign
          description: Whether a positive shock raises or lowers it.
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
          description: Selects this method. The other fields are its settings.
        draws:
          type: integer
          maximum: 2000.0
          minimum: 10.0
          title: Draws
          description: How many times the model is refitted.
          default: 200
      additionalProperties: false
      type: object
      required:
      - method
      title: Simulation
      description: Refits the model to data simulated from the estimate.
    SkewDensity:
      properties:
        min:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Min
          description: The density is zero below this.
        max:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Max
          description: And above this.
        family:
          type: string
          const: skew_t
          title: Family
          description: Selects this distribution. The other fields are its parameters.
        location:
          type: number
          maximum: 1000000000000.0
          minimum: -1000000000000.0
          title: Location
          description: The centre, before any truncation or skew.
        scale:
          type: number
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Scale
          description: The spread about `location`, before any truncation or skew.
        dof:
          type: number
          maximum: 1000000.0
          minimum: 1.0
          title: Dof
          description: Degrees of freedom. Fewer give fatter tails.
          default: 3
        skew:
          type: number
          maximum: 1000.0
          minimum: -1000.0
          title: Skew
          description: Above 0, it favours positive values.
      additionalProperties: false
      type: object
      required:
      - family
      - location
      - scale
      - skew
      title: SkewDensity
      description: A Student t's density at x, times the normal distribution function at skew * x / scale.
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
        missing:
          anyOf:
          - type: string
            enum:
            - estimate
          - type: 'null'
          title: Missing
          description: 'Kind `svar` draws missing values with its parameters. By default the sample then
            runs as

            far as any variable does.'
      additionalProperties: false
      type: object
      title: Span
    Staleness:
      properties:
        stale:
          type: boolean
          title: Stale
          description: True if any field below, apart from the pin and those on ages, says so.
        versions_behind:
          type: integer
          title: Versions Behind
          description: Versions of the dataset since the one that this run used, apart from withdrawn
            ones.
        rejected_runs:
          type: integer
          title: Rejected Runs
          description: Later runs that failed, or failed a gate.
        spec_changed:
          type: boolean
          title: Spec Changed
          description: The model has since been given another spec or dataset.
        pinned:
          type: boolean
          title: Pinned
          description: '`latest` is held on this run, whatever newer ones there are.'
          default: false
        age_seconds:
          type: number
          title: Age Seconds
          description: Since the run finished.
        newest_observation:
          anyOf:
          - type: string
          - type: 'null'
          title: Newest Observation
          description: The newest date with a value, in the columns that the run read. Null if it read
            none.
        data_age_days:
          anyOf:
          - type: integer
          - type: 'null'
          title: Data Age Days
          description: Since that date's period ended.
        overdue_columns:
          additionalProperties:
            type: integer
          type: object
          title: Overdue Columns
          description: 'The age in days of each column that is older than its `max_age_days` or than is
            usual, or

            that its feed keeps stale. Default: `{}`.'
        stale_columns:
          additionalProperties:
            type: string
          type: object
          title: Stale Columns
          description: 'Why the feed''s last refresh kept stored values, for each such column that the
            run read. Default: `{}`.'
        refresh_failing:
          type: boolean
          title: Refresh Failing
          description: A slot has come and its refresh is being tried again, so newer data may exist.
          default: false
      type: object
      required:
      - stale
      - versions_behind
      - rejected_runs
      - spec_changed
      - age_seconds
      title: Staleness
    Standing:
      properties:
        first_origin:
          anyOf:
          - type: string
          - type: 'null'
          title: First Origin
          description: Null, with a warning, where it has no backtest.
        scores:
          items:
            $ref: '#/components/schemas/Score'
          type: array
          title: Scores
          description: One for each variable and step.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
        origins:
          items:
            type: string
          type: array
          title: Origins
          description: The last date of each window.
          default: []
        assumed:
          additionalProperties:
            anyOf:
            - type: string
            - type: number
          type: object
          title: Assumed
          description: 'The outlook by which these columns were foreseen at each origin. Default: `{}`.'
        log_marginal_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Log Marginal Likelihood
          description: 'Of the rows from `start` to `end`, with its hyperparameters chosen again on them.
            Higher is

            better. Null without a Minnesota prior.'
        start:
          type: string
          title: Start
          description: The first date that every variation explains.
          default: ''
        end:
          type: string
          title: End
          description: The last.
          default: ''
      type: object
      required:
      - first_origin
      - scores
      - warnings
      title: Standing
      description: A variation's backtest from the shared origins, with its marginal likelihood.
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
    Stocks:
      properties:
        formula:
          type: string
          maxLength: 1000
          minLength: 1
          title: Formula
          description: Their level, on its own dates and blank between.
        published_after_days:
          type: integer
          maximum: 120.0
          minimum: 0.0
          title: Published After Days
          description: A value is not used until so many days after its date.
          default: 6
      additionalProperties: false
      type: object
      required:
      - formula
      title: Stocks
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
        title:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Title
          description: The report's title.
        source:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Source
          description: Where the data come from, for the foot of each chart.
        headline:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Headline
          description: The variable that the report and a revision lead with.
        shock_labels:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              type: string
              maxLength: 200
              minLength: 1
              pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          type: object
          maxProperties: 200
          title: Shock Labels
          description: 'By shock, what pages and charts call it. Default: `{}`.'
        groups:
          items:
            $ref: '#/components/schemas/Group'
          type: array
          maxItems: 50
          title: Groups
          description: Reports, and results with `grouped=true`, give each in place of its sources.
          default: []
        kind:
          type: string
          const: storage
          title: Kind
          description: Selects this kind of model, and so which other fields apply.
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
          description: From how many points the search is run. The best fit is kept.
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
        estimate_price_error:
          type: boolean
          title: Estimate Price Error
          description: Estimate that variance too, starting from the value given. It needs `series.futures`.
          default: false
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          description: The last period of the responses; 0 is impact.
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
    Strip:
      properties:
        point:
          anyOf:
          - type: number
          - type: 'null'
          title: Point
          description: The average of the series' `point`.
        median:
          anyOf:
          - type: number
          - type: 'null'
          title: Median
          description: Of the paths' averages.
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
          description: Of the paths' averages. Do not use it where the series' `central` is `median`.
        bands:
          items:
            $ref: '#/components/schemas/Interval'
          type: array
          title: Bands
          description: Of the paths' averages, so they allow for how the steps move together.
        probabilities:
          items:
            $ref: '#/components/schemas/Chance'
          type: array
          title: Probabilities
          description: One for each `above`.
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
          description: The series'.
        variable:
          type: string
          title: Variable
          description: The one averaged.
        start:
          type: string
          title: Start
          description: Its first step.
        end:
          type: string
          title: End
          description: Its last step.
        base:
          anyOf:
          - $ref: '#/components/schemas/Average'
          - type: 'null'
          description: 'In a scenario: that of the base case.'
        difference:
          anyOf:
          - $ref: '#/components/schemas/Average'
          - type: 'null'
          description: 'In a scenario: the average of `difference`.'
      type: object
      required:
      - point
      - median
      - mean
      - bands
      - probabilities
      - unit
      - variable
      - start
      - end
      title: Strip
      description: Each step weighs alike.
    StructuralPrior:
      properties:
        type:
          type: string
          const: structural
          title: Type
          description: Selects this form of prior, and so which other fields apply.
        kappa:
          type: number
          maximum: 1000000.0
          minimum: 0.001
          title: Kappa
          description: The prior of each variance weighs as much as twice so many rows.
          default: 2
        tightness:
          type: number
          maximum: 1000000000.0
          minimum: 0.0001
          title: Tightness
          description: The standard deviation of a first lag's coefficient. Smaller is tighter.
          default: 0.5
        decay:
          type: number
          maximum: 6.0
          minimum: 0.0
          title: Decay
          description: Variances fall with this power of the lag.
          default: 2
        constant:
          type: number
          maximum: 1000000000.0
          minimum: 0.0001
          title: Constant
          description: How many times looser the constant is, and each other fixed term.
          default: 100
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
          description: 'What a variable is expected to keep of its last value; by variable, 1 where not
            given. Use 0

            for growth rates.'
          default: 1.0
        scales_until:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: Scales Until
          description: The last row of the autoregressions that set the variables' scales. By default,
            all rows.
        mean:
          items:
            $ref: '#/components/schemas/LagMean'
          type: array
          maxItems: 200
          title: Mean
          description: Shifts of the prior means of single lag coefficients.
          default: []
        long_run:
          items:
            $ref: '#/components/schemas/LongRunBelief'
          type: array
          maxItems: 200
          title: Long Run
          description: Variables believed to have no lasting part in an equation.
          default: []
      additionalProperties: false
      type: object
      required:
      - type
      title: StructuralPrior
      description: 'For `equations`: the prior of each one''s lags and of its shock''s variance.'
    StudentDensity:
      properties:
        min:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Min
          description: The density is zero below this.
        max:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Max
          description: And above this.
        family:
          type: string
          const: student_t
          title: Family
          description: Selects this distribution. The other fields are its parameters.
        location:
          type: number
          maximum: 1000000000000.0
          minimum: -1000000000000.0
          title: Location
          description: The mode, before any bounds.
        scale:
          type: number
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Scale
          description: The spread about `location`, before any truncation or skew.
        dof:
          type: number
          maximum: 1000000.0
          minimum: 1.0
          title: Dof
          description: Degrees of freedom. Fewer make the tails fatter.
          default: 3
      additionalProperties: false
      type: object
      required:
      - family
      - location
      - scale
      title: StudentDensity
      description: Its fat tails let the data overrule a wrong location.
    Study:
      properties:
        id:
          type: string
          title: Id
          description: Names it in `/v1/studies/{id}`.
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
          description: The fraction done over all its runs, from 0 to 1.
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
          description: That of the variations that name no other.
        spec:
          additionalProperties: true
          type: object
          title: Spec
          description: The base that each variation patches.
        seed:
          type: integer
          title: Seed
          description: One for all the runs.
        variations:
          items:
            $ref: '#/components/schemas/VariationRun'
          type: array
          title: Variations
          description: Each with its run, in the order given.
        results:
          additionalProperties:
            type: string
          type: object
          title: Results
          description: Links by name to the results that can be compared.
        created_at:
          type: string
          format: date-time
          title: Created At
          description: When it was submitted.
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
          description: A name for its newest version, or `name@version`. Variations may name another.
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
    Subperiod:
      properties:
        start:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: Start
          description: By default the sample's.
        end:
          anyOf:
          - type: string
            pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          - type: 'null'
          title: End
          description: By default the sample's.
      additionalProperties: false
      type: object
      title: Subperiod
    Summary:
      properties:
        kind:
          type: string
          title: Kind
          description: The spec's kind of model, such as `svar`.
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
          description: By name, the estimates with their standard errors.
        statistics:
          additionalProperties:
            anyOf:
            - type: integer
            - type: number
            - type: 'null'
          type: object
          title: Statistics
          description: By name, measures of the fit and of the computation. Gates can bound them.
          examples:
          - effective_draws: 430.2
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
        surprises:
          anyOf:
          - items:
              $ref: '#/components/schemas/Surprise'
            type: array
          - type: 'null'
          title: Surprises
          description: The values that are over 3 standard deviations off, the largest first; at most
            200.
      type: object
      required:
      - kind
      - sample
      - parameters
      - statistics
      - warnings
      title: Summary
    Surprise:
      properties:
        variable:
          type: string
          title: Variable
          description: The one whose value was unexpected.
        date:
          type: string
          title: Date
          description: Of that value.
        size:
          type: number
          title: Size
          description: 'The error with which the model, fitted without this value, predicts it; in standard

            deviations of that prediction. The rows that have it as a lag are left out too.'
      type: object
      required:
      - variable
      - date
      - size
      title: Surprise
    SvarSpec:
      properties:
        title:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Title
          description: The report's title.
        source:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Source
          description: Where the data come from, for the foot of each chart.
        headline:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Headline
          description: The variable that the report and a revision lead with.
        shock_labels:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              type: string
              maxLength: 200
              minLength: 1
              pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          type: object
          maxProperties: 200
          title: Shock Labels
          description: 'By shock, what pages and charts call it. Default: `{}`.'
        groups:
          items:
            $ref: '#/components/schemas/Group'
          type: array
          maxItems: 50
          title: Groups
          description: Reports, and results with `grouped=true`, give each in place of its sources.
          default: []
        outlook:
          additionalProperties:
            anyOf:
            - type: string
              enum:
              - normal
              - last
            - type: number
              maximum: 1.0e+30
              minimum: -1.0e+30
          propertyNames:
            maxLength: 200
          type: object
          maxProperties: 200
          title: Outlook
          description: 'By column, what it is taken to be where the dataset has no value past the sample:
            `normal`,

            the mean of the same season in the last ten published years; `last`; or a number. Default:
            `{}`.'
        variables:
          items:
            $ref: '#/components/schemas/Variable'
          type: array
          maxItems: 40
          minItems: 1
          title: Variables
          description: The series that the model explains. Their order matters to recursive identification.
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
          - $ref: '#/components/schemas/Equations'
          title: Identification
          discriminator:
            propertyName: method
            mapping:
              equations: '#/components/schemas/Equations'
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
          description: 'With an instrument or regimes, the default is the moving-block bootstrap. With
            estimated

            cointegration it is the bootstrap, except under `restrictions`. Default: `{"target_effective_draws":
            2000, "rotation_budget": 200000000, "method": "bayes", "prior": {"dof": "T", "type": "flat"}}`.'
          discriminator:
            propertyName: method
            mapping:
              bayes: '#/components/schemas/Bayes'
              bootstrap: '#/components/schemas/Bootstrap'
              ols: '#/components/schemas/Ols'
        exogenous_block:
          items:
            type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          type: array
          maxItems: 40
          title: Exogenous Block
          description: These variables, which must be listed first, depend on no others at any lag.
          default: []
        cointegration:
          anyOf:
          - $ref: '#/components/schemas/Cointegration'
          - type: 'null'
          description: Long-run relations between variables that wander. Adds the result `gap`.
        kind:
          type: string
          const: svar
          title: Kind
          description: Selects this kind of model, and so which other fields apply.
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
          description: OPEC's fraction of world production.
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
          description: Yearly production over reserves, outside OPEC.
          default: 0.036
        hours:
          type: number
          maximum: 1.0
          minimum: 0.01
          title: Hours
          description: The fraction of their time that households work.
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
    TrackRecord:
      properties:
        first_origin:
          anyOf:
          - type: string
          - type: 'null'
          title: First Origin
          description: Of the first forecast. Null before there is one.
        scores:
          items:
            $ref: '#/components/schemas/Score'
          type: array
          title: Scores
          description: One for each variable and step.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
        origins:
          items:
            type: string
          type: array
          title: Origins
          description: For each forecast, the date of the newest value that it knew.
          default: []
        assumed:
          additionalProperties:
            anyOf:
            - type: string
            - type: number
          type: object
          title: Assumed
          description: 'The outlook by which these columns were foreseen at each origin. Default: `{}`.'
        runs:
          items:
            type: string
          type: array
          title: Runs
          description: For each forecast, its run. One that was published twice counts once.
          default: []
        published_at:
          items:
            type: string
            format: date-time
          type: array
          title: Published At
          description: For each forecast, when its run first became `latest`.
          default: []
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
          description: The version that the outcomes are read from.
      type: object
      required:
      - first_origin
      - scores
      - warnings
      title: TrackRecord
      description: 'Steps count from the newest value that each forecast knew. Bands are those that were

        published, and no paths are kept, so there is no `crps`.'
    TransitionSpec:
      properties:
        years:
          type: integer
          maximum: 1200.0
          minimum: 20.0
          title: Years
          description: The length of the path. The new steady state is imposed at its end.
          default: 300
        initial_multipliers:
          type: string
          enum:
          - inherited
          - zero
          - final
          title: Initial Multipliers
          description: 'Whether the cartel keeps the promises that it made before fracking, drops them,
            or acts as

            if it had already made those of the steady state with fracking.'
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
          description: If given, `land_persistence`, or the `persistence` of `falling_cost`, is fitted
            to them.
          default: []
        falling_cost:
          anyOf:
          - $ref: '#/components/schemas/FallingCost'
          - type: 'null'
          description: Fracking grows because its cost falls, and not because land opens.
      additionalProperties: false
      type: object
      title: TransitionSpec
    UniformDensity:
      properties:
        family:
          type: string
          const: uniform
          title: Family
          description: Selects this distribution. The other fields are its parameters.
        min:
          type: number
          maximum: 1000000000000.0
          minimum: -1000000000000.0
          title: Min
          description: Lower values have no prior mass.
        max:
          type: number
          maximum: 1000000000000.0
          minimum: -1000000000000.0
          title: Max
          description: Higher values have no prior mass.
      additionalProperties: false
      type: object
      required:
      - family
      - min
      - max
      title: UniformDensity
    Updated:
      properties:
        name:
          type: string
          title: Name
          description: As in the spec's equations.
        fixed:
          type: boolean
          title: Fixed
          description: Whether the spec holds it at one value.
        prior:
          $ref: '#/components/schemas/Marginal'
          description: With the spec's bounds and `beliefs`, so it may differ from the parameter's own
            density.
        posterior:
          $ref: '#/components/schemas/Marginal'
          description: Its distribution given the data.
        width_ratio:
          anyOf:
          - type: number
          - type: 'null'
          title: Width Ratio
          description: The posterior's 68% band over the prior's. Near 1, the data did not narrow it.
      type: object
      required:
      - name
      - fixed
      - prior
      - posterior
      - width_ratio
      title: Updated
    UrlSeries:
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
        max_age_days:
          anyOf:
          - type: integer
            maximum: 36500.0
            minimum: 1.0
          - type: 'null'
          title: Max Age Days
          description: Fail the refresh if the newest value's period ended longer ago. By default, the
            feed's.
        keep_later:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Keep Later
          description: Keep the dataset's own values after the source's newest, such as today's quote.
        may_go_stale:
          anyOf:
          - type: boolean
          - type: 'null'
          title: May Go Stale
          description: If it fails or is too old, keep its stored values, show it as stale, and refresh
            the rest.
        earlier:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FredSeries'
            - $ref: '#/components/schemas/EiaSeries'
            - $ref: '#/components/schemas/UrlSeries'
            - $ref: '#/components/schemas/SdmxSeries'
            - $ref: '#/components/schemas/GieSeries'
            discriminator:
              propertyName: source
              mapping:
                eia: '#/components/schemas/EiaSeries'
                fred: '#/components/schemas/FredSeries'
                gie: '#/components/schemas/GieSeries'
                sdmx: '#/components/schemas/SdmxSeries'
                url: '#/components/schemas/UrlSeries'
          - type: 'null'
          title: Earlier
          description: Another series in the same unit, for the periods before this one begins.
        source:
          type: string
          const: url
          title: Source
          description: Selects this publisher or protocol, and so which other fields apply.
        url:
          type: string
          maxLength: 2000
          title: Url
          description: Where the file is fetched on each refresh.
          examples:
          - https://fred.stlouisfed.org/graph/fredgraph.csv?id=MHHNGSP
        column:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Column
          description: Its heading, or in a long layout its series' code. Needed if the file has several.
        read:
          $ref: '#/components/schemas/ReadOptions'
          description: 'An upload''s options, but for those of panels. Default: `{"gaps": "refuse", "year_named_for":
            "end", "stray_dates": "refuse", "every_entity": false}`.'
      additionalProperties: false
      type: object
      required:
      - source
      - url
      title: UrlSeries
      description: A column of a file that an upload would take.
    Variable:
      properties:
        name:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          title: Name
          description: How restrictions, queries and results refer to it.
        formula:
          type: string
          maxLength: 1000
          title: Formula
          description: Over the dataset's columns. By default, the column of the same name.
          default: ''
        label:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Label
          description: What pages and charts call it.
        unit:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Unit
          description: 'Of its values with `units=original`, such as `$/MMBtu`. By default the dataset''s,
            for

            the column that is `shown_as` or the whole formula.'
        shown_as:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Shown As
          description: The column of its formula that people think in, which `units=original` solves for.
        covers:
          anyOf:
          - $ref: '#/components/schemas/Covers'
          - type: 'null'
          description: For a slower series among an `svar`'s variables. It sets `sample.missing`.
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
          description: What results and charts call it. Each needs its own.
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
          description: The variation's, as the request gave it.
        patch:
          additionalProperties: true
          type: object
          title: Patch
          description: How its spec differs from the study's, as a JSON merge patch.
        run_id:
          type: string
          title: Run Id
          description: The run that estimates this variation.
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
          description: Why its run failed.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Warnings
          description: Reasons for care, to be read before relying on the numbers.
          default: []
      type: object
      required:
      - name
      - patch
      - run_id
      - status
      title: VariationRun
    Volatility:
      properties:
        common:
          type: boolean
          title: Common
          description: 'A persistent scale: calm and turbulent spells.'
          default: true
        fat_tails:
          type: boolean
          title: Fat Tails
          description: 'A scale that lasts one period: Student t shocks.'
          default: true
      additionalProperties: false
      type: object
      title: Volatility
      description: 'Estimates a scale for each period''s shocks, so that extreme periods count for less.


        Responses are then to the shocks of a typical period, and a flat prior has T-K degrees of

        freedom whatever its `dof`.'
    Webhook:
      properties:
        url:
          type: string
          maxLength: 2000
          title: Url
          description: A read key sees `/[hidden]` in place of its path and query.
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
        events:
          anyOf:
          - items:
              type: string
              enum:
              - run.succeeded
              - run.failed
              - run.gate_failed
              - latest.changed
            type: array
            maxItems: 20
            minItems: 1
          - type: 'null'
          title: Events
          description: The types to send. By default, all but `latest.changed`.
      additionalProperties: false
      type: object
      required:
      - url
      title: Webhook
    Window:
      properties:
        start:
          type: string
          title: Start
          description: The date that the change is measured from.
        end:
          type: string
          title: End
          description: The date that the change is measured to.
        change:
          type: number
          title: Change
          description: Of the variable, from `start` to `end`.
        parts:
          additionalProperties:
            type: number
          type: object
          title: Parts
          description: By source.
        provisional:
          type: boolean
          title: Provisional
          description: Whether values that are yet to be published will revise it.
      type: object
      required:
      - start
      - end
      - change
      - parts
      - provisional
      title: Window
    WorldOilSpec:
      properties:
        title:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Title
          description: The report's title.
        source:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          - type: 'null'
          title: Source
          description: Where the data come from, for the foot of each chart.
        headline:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: 'null'
          title: Headline
          description: The variable that the report and a revision lead with.
        shock_labels:
          patternProperties:
            ^[A-Za-z][A-Za-z0-9_]{0,63}$:
              type: string
              maxLength: 200
              minLength: 1
              pattern: ^[^\x00-\x1f\x7f\ufffe\uffff]+$
          type: object
          maxProperties: 200
          title: Shock Labels
          description: 'By shock, what pages and charts call it. Default: `{}`.'
        groups:
          items:
            $ref: '#/components/schemas/Group'
          type: array
          maxItems: 50
          title: Groups
          description: Reports, and results with `grouped=true`, give each in place of its sources.
          default: []
        kind:
          type: string
          const: world_oil
          title: Kind
          description: Selects this kind of model, and so which other fields apply.
        market:
          type: string
          enum:
          - cartel
          - competitive
          - partial_cartel
          title: Market
          description: 'How OPEC behaves: as a cartel, in whole or in part, or as a price taker.'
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
            - lambda_O
          type: object
          title: Parameters
          description: 'Those left out take the paper''s values. A shock whose sigma is 0 is absent. `lambda_O`
            gives

            OPEC a `lambda` of its own. Default: `{}`.'
        targets:
          $ref: '#/components/schemas/Targets'
          description: 'Default: `{"oil_share": 0.029, "opec_share": 0.423, "opec_extraction_rate": 0.018,
            "non_opec_extraction_rate": 0.036, "hours": 0.3333333333333333}`.'
        gmm:
          anyOf:
          - $ref: '#/components/schemas/Gmm'
          - type: 'null'
          description: Estimate parameters by matching moments. Without it, the model is only solved.
        fracking:
          anyOf:
          - $ref: '#/components/schemas/Fracking'
          - type: 'null'
          description: Add a second world, in which fracking firms also produce.
        horizon:
          type: integer
          maximum: 600.0
          minimum: 0.0
          title: Horizon
          description: The last period of the responses; 0 is impact.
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
          description: The one restricted, by its name in `shocks`.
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
          description: 'It must hold at each of these. 0 is impact, and `long_run` the sum over all horizons;
            with

            `cointegration`, the limit of the response.'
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
          description: Selects this form of restriction, and so which other fields apply.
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
            maxProperties: 40
            minProperties: 1
          title: Variable
          description: The one that responds, or weights by variable for a sum of responses.
      additionalProperties: false
      type: object
      required:
      - shock
      - type
      - variable
      title: ZeroRestriction
    AnnouncedRun:
      properties:
        id:
          type: string
          title: Id
          description: Names it in `/v1/runs/{id}`.
        status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
          title: Status
          description: Results can be read once it is `succeeded`.
        kind:
          type: string
          title: Kind
          description: The spec's kind of model, such as `svar`.
        progress:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Progress
          description: The fraction done, from 0 to 1.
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
          description: Reasons for care, to be read before relying on the numbers.
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
          description: The version used, as `name@version`. Null if it used no data.
          examples:
          - gas@3
        seed:
          type: integer
          title: Seed
          description: Of its random numbers. Send it again to repeat the run.
        software_version:
          type: string
          title: Software Version
          description: Of Shockwell, for repeating the numbers.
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
          description: The id of the study that it belongs to.
        trigger:
          type: string
          enum:
          - request
          - schedule
          - new_data
          title: Trigger
          description: 'What started it: a caller, a model''s schedule, or a new version of the dataset.'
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
          description: 'For a model''s finished run: whether it succeeded and passed the gates, or was
            accepted.'
        failed_gates:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
          title: Failed Gates
          description: Each of the model's gates that it did not pass, and why.
        created_at:
          type: string
          format: date-time
          title: Created At
          description: When it was queued.
        started_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started At
          description: When a worker took it up.
        finished_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished At
          description: When it succeeded, failed or was cancelled.
        accepted_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Accepted At
          description: When a person accepted it. Its `failed_gates` then say what was overruled.
        stage:
          anyOf:
          - type: string
            enum:
            - starting
            - compiling
            - estimating
            - storing
          - type: 'null'
          title: Stage
          description: What it is doing, while it is running. Progress stands still while it is `compiling`.
        stage_detail:
          anyOf:
          - type: string
          - type: 'null'
          title: Stage Detail
          description: 'While it is `compiling`: why it waits, and how long that may take.'
        data_withdrawn_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Data Withdrawn At
          description: When its version of the dataset was withdrawn. It can then no longer be `latest`.
      type: object
      required:
      - id
      - status
      - kind
      - progress
      - error
      - warnings
      - dataset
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
      title: AnnouncedRun
      description: A run without its spec.
    RunEvent:
      title: RunEvent
      type: object
      properties:
        type:
          type: string
          enum:
          - run.succeeded
          - run.failed
          - run.gate_failed
          description: What happened.
        timestamp:
          type: string
          format: date-time
          description: When it did.
        data:
          $ref: '#/components/schemas/AnnouncedRun'
          description: As it then stood.
      required:
      - type
      - timestamp
      - data
    LatestEvent:
      title: LatestEvent
      type: object
      properties:
        type:
          type: string
          enum:
          - latest.changed
          description: What happened.
        timestamp:
          type: string
          format: date-time
          description: When it did.
        data:
          $ref: '#/components/schemas/Publication'
          description: As it then stood.
      required:
      - type
      - timestamp
      - data
  securitySchemes:
    key:
      type: http
      scheme: bearer
  headers:
    X-Request-ID:
      description: Names the request in the log. It is the caller's own, if that sent one.
      schema:
        type: string
    Shockwell-Ignored:
      description: The unknown query parameters, if any, with commas between.
      schema:
        type: string
    Shockwell-Run:
      description: The id of the run that answered.
      schema:
        type: string
    Shockwell-Dataset:
      description: That run's dataset and version, if it has one.
      schema:
        type: string
    Shockwell-Stale:
      description: '`true` if that run has been overtaken, and else `false`.'
      schema:
        type: string
    Shockwell-Digest:
      description: Short hashes of the URLs and the secret, for whoever holds them to compare.
      schema:
        type: string
    ETag:
      description: For `If-None-Match` on a result, and for `If-Match` on a write.
      schema:
        type: string
    Location:
      description: The path at which to read what was made.
      schema:
        type: string
    Content-Disposition:
      description: A name for the file.
      schema:
        type: string
    Retry-After:
      description: With a 429 or a 503, the seconds to wait.
      schema:
        type: string
    WWW-Authenticate:
      description: With a 401, the ways to send a key.
      schema:
        type: string
  parameters:
    above.get_run_forecast:
      name: above
      in: query
      required: false
      schema:
        type: array
        items:
          type: number
          maximum: 1.0e+30
          minimum: -1.0e+30
        maxItems: 20
        description: Add the chance of lying above this, in the `units` asked for. Repeatable.
        default: []
        title: Above
      description: Add the chance of lying above this, in the `units` asked for. Repeatable.
    above.get_run_report:
      name: above
      in: query
      required: false
      schema:
        type: array
        items:
          type: number
          maximum: 1.0e+30
          minimum: -1.0e+30
        maxItems: 5
        description: Add to the outlook the chance of lying above this, in the headline's unit. Repeatable.
        default: []
        title: Above
      description: Add to the outlook the chance of lying above this, in the headline's unit. Repeatable.
    adf_lags:
      name: adf_lags
      in: query
      required: false
      schema:
        type: array
        items:
          type: integer
          maximum: 120
          minimum: 0
        maxItems: 30
        description: The lagged differences in ADF tests. Repeatable. By default AIC picks them.
        default: []
        title: Adf Lags
      description: The lagged differences in ADF tests. Repeatable. By default AIC picks them.
    against.get_run_irf:
      name: against
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: 'With `inference.drift`: subtract the result at this date, within each draw, and
          add

          `probability_positive`.'
        title: Against
      description: 'With `inference.drift`: subtract the result at this date, within each draw, and add

        `probability_positive`.'
    against.get_run_revision:
      name: against
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
        - type: 'null'
        title: Against
    aggregate:
      name: aggregate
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
    as_of:
      name: as_of
      in: query
      required: false
      description: Answer as at this past time, such as `2026-03-05T14:00:00Z`. Without a zone it is UTC,
        and a date alone is that day's start.
      schema:
        type: string
        format: date-time
    at:
      name: at
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: 'With `inference.drift`: hold the parameters at this date. By default the last.'
        title: At
      description: 'With `inference.drift`: hold the parameters at this date. By default the last.'
    basis:
      name: basis
      in: query
      required: false
      schema:
        enum:
        - history
        - news
        type: string
        description: '`history` is the change in the historical decomposition. `news` counts only the
          shocks that

          struck after `start`, and what the model foresaw then is `expected`.'
        default: history
        title: Basis
      description: '`history` is the change in the historical decomposition. `news` counts only the shocks
        that

        struck after `start`, and what the model foresaw then is `expected`.'
    benchmark:
      name: benchmark
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 2000
        - type: 'null'
        description: 'Also score a column''s value at each origin as a forecast, such as a futures price.
          With

          commas between, as in `c1,c2,c3`, there is one for each step, and the last serves the rest.
          They

          are quotes of the variables asked for, or else of the headline: of their level, or of the column

          behind it if they lie nearer to that.'
        title: Benchmark
      description: 'Also score a column''s value at each origin as a forecast, such as a futures price.
        With

        commas between, as in `c1,c2,c3`, there is one for each step, and the last serves the rest. They

        are quotes of the variables asked for, or else of the headline: of their level, or of the column

        behind it if they lie nearer to that.'
    bins:
      name: bins
      in: query
      required: false
      schema:
        type: integer
        maximum: 500
        minimum: 2
        description: Of each histogram.
        default: 40
        title: Bins
      description: Of each histogram.
    by_origin:
      name: by_origin
      in: query
      required: false
      schema:
        type: boolean
        description: 'For a CSV: a row for each forecast''s errors, in place of the scores.'
        default: false
        title: By Origin
      description: 'For a CSV: a row for each forecast''s errors, in place of the scores.'
    change:
      name: change
      in: query
      required: false
      schema:
        anyOf:
        - type: integer
          maximum: 100000
          minimum: 1
        - type: 'null'
        description: 'Give each part''s change over so many periods, in the model''s units. For a monthly

          `100 * log(prices)`, 12 gives year-on-year inflation.'
        title: Change
      description: 'Give each part''s change over so many periods, in the model''s units. For a monthly

        `100 * log(prices)`, 12 gives year-on-year inflation.'
    columns:
      name: columns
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
    cumulative.get_run_elasticity:
      name: cumulative
      in: query
      required: false
      schema:
        type: boolean
        description: Sum the response over horizons, as for a variable in differences.
        default: false
        title: Cumulative
      description: Sum the response over horizons, as for a variable in differences.
    cumulative.get_run_irf:
      name: cumulative
      in: query
      required: false
      schema:
        type: boolean
        description: Sum each draw along the axis before taking medians and bands.
        default: false
        title: Cumulative
      description: Sum each draw along the axis before taking medians and bands.
    cumulative.get_run_reaction:
      name: cumulative
      in: query
      required: false
      schema:
        type: boolean
        description: 'For a `response` in differences and a `per` in levels: the reaction of its sum.'
        default: false
        title: Cumulative
      description: 'For a `response` in differences and a `per` in levels: the reaction of its sum.'
    cumulative.get_run_spectrum:
      name: cumulative
      in: query
      required: false
      schema:
        type: boolean
        description: 'For variables in differences: the spectrum of their sums.'
        default: false
        title: Cumulative
      description: 'For variables in differences: the spectrum of their sums.'
    cursor:
      name: cursor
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
    date_cells:
      name: date_cells
      in: query
      required: false
      schema:
        anyOf:
        - enum:
          - swapped
          - as_stored
          type: string
        - type: 'null'
        description: Whether a spreadsheet program swapped day and month in the dates that it could read.
        title: Date Cells
      description: Whether a spreadsheet program swapped day and month in the dates that it could read.
    date_column:
      name: date_column
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 4000
        - type: 'null'
        description: The heading of the column that holds the dates. By default it is detected.
        title: Date Column
      description: The heading of the column that holds the dates. By default it is detected.
    date_format:
      name: date_format
      in: query
      required: false
      schema:
        anyOf:
        - enum:
          - excel
          - excel_1904
          - stata_days
          - stata_months
          - stata_quarters
          - yyddd
          - yyyyddd
          - yymmdd
          - unix_seconds
          - unix_milliseconds
          - decimal_year
          - year_month
          - year_quarter
          - year_week
          - fiscal_year
          type: string
        - type: 'null'
        description: What dates mean that are bare numbers, or like 2020:1.
        title: Date Format
      description: What dates mean that are bare numbers, or like 2020:1.
    date_order:
      name: date_order
      in: query
      required: false
      schema:
        anyOf:
        - enum:
          - dmy
          - mdy
          - ymd
          type: string
        - type: 'null'
        description: 'What comes first: the day or the month in 01/02/2020, or the year in 21-03-01.'
        title: Date Order
      description: 'What comes first: the day or the month in 01/02/2020, or the year in 21-03-01.'
    decimal:
      name: decimal
      in: query
      required: false
      schema:
        anyOf:
        - enum:
          - .
          - ','
          type: string
        - type: 'null'
        description: The decimal mark. By default it is detected.
        title: Decimal
      description: The decimal mark. By default it is detected.
    delimiter:
      name: delimiter
      in: query
      required: false
      schema:
        anyOf:
        - enum:
          - ','
          - ;
          - '|'
          - tab
          - space
          type: string
        - type: 'null'
        description: What separates the cells of a text file. By default it is detected.
        title: Delimiter
      description: What separates the cells of a text file. By default it is detected.
    dry_run:
      name: dry_run
      in: query
      required: false
      schema:
        type: boolean
        description: 'Answer 200 with the version as it would be, its notes, and its first rows under
          `preview`.

          Nothing is stored and no run starts.'
        default: false
        title: Dry Run
      description: 'Answer 200 with the version as it would be, its notes, and its first rows under `preview`.

        Nothing is stored and no run starts.'
    encoding:
      name: encoding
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
    end.diagnose_columns:
      name: end
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        title: End
    end.get_run_attribution:
      name: end
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: By default the last date at which the variable is published.
        title: End
      description: By default the last date at which the variable is published.
    end.get_run_backtest:
      name: end
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: The last origin. By default the last that has an outcome.
        title: End
      description: The last origin. By default the last that has an outcome.
    end.get_run_decomposition:
      name: end
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: The last. It may lie past the sample, as far as some variable is published.
        title: End
      description: The last. It may lie past the sample, as far as some variable is published.
    end.get_run_report:
      name: end
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: The window's last date. By default the newest at which the headline is published.
        title: End
      description: The window's last date. By default the newest at which the headline is published.
    end.get_run_residuals:
      name: end
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: The last date shown.
        title: End
      description: The last date shown.
    entity.get_observations:
      name: entity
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
    entity.put_dataset:
      name: entity
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 4000
        - type: 'null'
        description: 'Makes a panel: the column that says whose each row is, such as an oil field''s name.
          In a

          PATCH, the dataset''s by default.'
        title: Entity
      description: 'Makes a panel: the column that says whose each row is, such as an oil field''s name.
        In a

        PATCH, the dataset''s by default.'
    estimator:
      name: estimator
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
    events:
      name: events
      in: query
      required: false
      schema:
        type: boolean
        description: Give each event dummy a part of its own.
        default: false
        title: Events
      description: Give each event dummy a part of its own.
    every_entity:
      name: every_entity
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
    exogenous:
      name: exogenous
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
      description: 'A future path such as `heating:10,-5,0`, or one value for all steps. Repeatable. By
        default

        the dataset''s rows past the sample are used.'
    first_row:
      name: first_row
      in: query
      required: false
      schema:
        anyOf:
        - type: integer
          maximum: 10000000
          minimum: 1
        - type: 'null'
        description: Ignore the lines between the headings and this one.
        title: First Row
      description: Ignore the lines between the headings and this one.
    first_year:
      name: first_year
      in: query
      required: false
      schema:
        anyOf:
        - type: integer
          maximum: 2200
          minimum: 1600
        - type: 'null'
        description: The earliest year that a two-digit year may stand for.
        title: First Year
      description: The earliest year that a two-digit year may stand for.
    flip.get_run_irf:
      name: flip
      in: query
      required: false
      schema:
        type: array
        items:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: string
            pattern: ^column:[A-Za-z0-9_]{1,200}$
        maxItems: 100
        description: Turn this shock's sign, so that a rise in supply reads as a fall. Repeatable.
        default: []
        title: Flip
      description: Turn this shock's sign, so that a rise in supply reads as a fall. Repeatable.
    flip.get_run_shocks:
      name: flip
      in: query
      required: false
      schema:
        type: array
        items:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
        maxItems: 100
        description: Turn this shock's sign, so that a rise in supply reads as a fall. Repeatable.
        default: []
        title: Flip
      description: Turn this shock's sign, so that a rise in supply reads as a fall. Repeatable.
    forecast_from:
      name: forecast_from
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
        - type: 'null'
        description: A model's name or a run's id, whose forecast the outlook shows in place of the run's
          own.
        title: Forecast From
      description: A model's name or a run's id, whose forecast the outlook shows in place of the run's
        own.
    foresight:
      name: foresight
      in: query
      required: false
      schema:
        type: boolean
        description: Give the forecasts the true values of columns that have an `outlook`, such as the
          weather.
        default: false
        title: Foresight
      description: Give the forecasts the true values of columns that have an `outlook`, such as the weather.
    format.get_observations:
      name: format
      in: query
      required: false
      schema:
        enum:
        - json
        - csv
        type: string
        default: json
        title: Format
    format.get_run_forecast:
      name: format
      in: query
      required: false
      schema:
        enum:
        - json
        - csv
        - svg
        - png
        - npz
        type: string
        description: '`npz` holds the simulated `paths` [path, step, variable], with `dates` and `variables`.'
        default: json
        title: Format
      description: '`npz` holds the simulated `paths` [path, step, variable], with `dates` and `variables`.'
    format.get_run_irf:
      name: format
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
    frequency:
      name: frequency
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
    gaps:
      name: gaps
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
    group:
      name: group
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
    grouped:
      name: grouped
      in: query
      required: false
      schema:
        type: boolean
        description: Give each of the spec's `groups` in place of its sources, summed within each draw.
        default: false
        title: Grouped
      description: Give each of the spec's `groups` in place of its sources, summed within each draw.
    header_row:
      name: header_row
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
    histogram:
      name: histogram
      in: query
      required: false
      schema:
        type: array
        items:
          type: string
          maxLength: 1000
        maxItems: 20
        description: 'Add the distribution of the draws at this horizon or date; in an attribution, of
          this

          source. A chart or a CSV then shows those alone. Repeatable.'
        default: []
        title: Histogram
      description: 'Add the distribution of the draws at this horizon or date; in an attribution, of this

        source. A chart or a CSV then shows those alone. Repeatable.'
    histograms:
      name: histograms
      in: query
      required: false
      schema:
        type: boolean
        description: Make a CSV's rows the histograms' bins. JSON and charts always have them.
        default: false
        title: Histograms
      description: Make a CSV's rows the histograms' bins. JSON and charts always have them.
    id:
      name: id
      in: path
      required: true
      schema:
        type: string
        pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
        title: Id
    idempotency-key:
      name: idempotency-key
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
    if-match:
      name: if-match
      in: header
      required: false
      schema:
        anyOf:
        - type: string
        - type: 'null'
        description: Write only if the `ETag` is still one of these.
        title: If-Match
      description: Write only if the `ETag` is still one of these.
    if-none-match:
      name: if-none-match
      in: header
      required: false
      schema:
        anyOf:
        - type: string
        - type: 'null'
        description: With `*`, write only if there is none yet.
        title: If-None-Match
      description: With `*`, write only if there is none yet.
    itemise.get_run_attribution:
      name: itemise
      in: query
      required: false
      schema:
        type: boolean
        description: Split `baseline` into its parts.
        default: false
        title: Itemise
      description: Split `baseline` into its parts.
    itemise.get_run_decomposition:
      name: itemise
      in: query
      required: false
      schema:
        type: boolean
        description: Split `baseline` into initial conditions, deterministic terms and exogenous variables.
        default: false
        title: Itemise
      description: Split `baseline` into initial conditions, deterministic terms and exogenous variables.
    lags:
      name: lags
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
    last_row:
      name: last_row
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
    layout:
      name: layout
      in: query
      required: false
      schema:
        anyOf:
        - enum:
          - dates_down
          - dates_across
          - side_by_side
          - year_grid
          type: string
        - type: 'null'
        description: 'One column of dates; one row of dates; a date column for each series; or years against

          months or quarters. By default the one that fits.'
        title: Layout
      description: 'One column of dates; one row of dates; a date column for each series; or years against

        months or quarters. By default the one that fits.'
    level.get_run_backtest:
      name: level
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
    level.get_run_irf:
      name: level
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
    limit:
      name: limit
      in: query
      required: false
      schema:
        type: integer
        maximum: 500
        minimum: 1
        default: 50
        title: Limit
    measure:
      name: measure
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
    member:
      name: member
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 4000
        - type: 'null'
        description: The file to read from a zip file.
        title: Member
      description: The file to read from a zip file.
    missing:
      name: missing
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 4000
        - type: 'null'
        description: 'Numbers or words that stand for no value, such as `-99,x`, beside those that the
          file

          declares. `none` ignores what it declares.'
        title: Missing
      description: 'Numbers or words that stand for no value, such as `-99,x`, beside those that the file

        declares. `none` ignores what it declares.'
    models:
      name: models
      in: query
      required: false
      schema:
        anyOf:
        - type: integer
          maximum: 2000
          minimum: 10
        - type: 'null'
        description: Use at most so many of the draws. Fewer are quicker, and leave the bands rougher.
        title: Models
      description: Use at most so many of the draws. Fewer are quicker, and leave the bands rougher.
    multiplier:
      name: multiplier
      in: query
      required: false
      schema:
        type: boolean
        description: 'Of a projection with `multiplier`: each summed response over that variable''s.'
        default: false
        title: Multiplier
      description: 'Of a projection with `multiplier`: each summed response over that variable''s.'
    name:
      name: name
      in: path
      required: true
      schema:
        type: string
        pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$
        title: Name
    origins:
      name: origins
      in: query
      required: false
      schema:
        anyOf:
        - type: integer
          maximum: 240
          minimum: 1
        - type: 'null'
        description: 'How many of the last rows are forecast from. By default a fifth of the sample, up
          to 60; for

          a combination, all the months that it can score, up to 240.'
        title: Origins
      description: 'How many of the last rows are forecast from. By default a fifth of the sample, up
        to 60; for

        a combination, all the months that it can score, up to 240.'
    parameter:
      name: parameter
      in: query
      required: false
      schema:
        type: array
        items:
          type: string
        maxItems: 100
        description: Only these parameters. Repeatable.
        default: []
        title: Parameter
      description: Only these parameters. Repeatable.
    per:
      name: per
      in: query
      required: true
      schema:
        type: string
        pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
        title: Per
    periods.get_run_attribution:
      name: periods
      in: query
      required: false
      schema:
        type: integer
        maximum: 100000
        minimum: 1
        default: 3
        title: Periods
    periods.get_run_report:
      name: periods
      in: query
      required: false
      schema:
        anyOf:
        - type: integer
          maximum: 100000
          minimum: 1
        - type: 'null'
        description: The length of the window that it explains first. By default the newest period.
        title: Periods
      description: The length of the window that it explains first. By default the newest period.
    periods.get_run_spectrum:
      name: periods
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
      description: 'A band, from its shortest to its longest cycle in rows of the data. Repeatable, and
        implies

        `band_share`, whose default bands are the business cycle and the cycles within a year.'
    pool_untraced:
      name: pool_untraced
      in: query
      required: false
      schema:
        type: boolean
        description: 'With `basis=news`: give as one part, `untraced`, the newest shocks that the published
          values

          cannot yet tell apart. The model''s split of it is its `guess`.'
        default: false
        title: Pool Untraced
      description: 'With `basis=news`: give as one part, `untraced`, the newest shocks that the published
        values

        cannot yet tell apart. The model''s split of it is its `guess`.'
    prefer:
      name: prefer
      in: header
      required: false
      schema:
        anyOf:
        - type: string
        - type: 'null'
        description: '`wait=N` holds the reply for up to N seconds, at most 300.'
        title: Prefer
      description: '`wait=N` holds the reply for up to N seconds, at most 300.'
    published.get_run_backtest:
      name: published
      in: query
      required: false
      schema:
        type: boolean
        description: 'Give each origin as many later values of each column as the run has past its own
          sample.

          The random walk then starts from the newest of them too.'
        default: false
        title: Published
      description: 'Give each origin as many later values of each column as the run has past its own sample.

        The random walk then starts from the newest of them too.'
    published.get_run_forecast:
      name: published
      in: query
      required: false
      schema:
        type: boolean
        description: Start from the values that the dataset holds past the sample.
        default: false
        title: Published
      description: Start from the values that the dataset holds past the sample.
    rename:
      name: rename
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
    response.get_run_elasticity:
      name: response
      in: query
      required: true
      schema:
        type: string
        pattern: ^([A-Za-z][A-Za-z0-9_]{0,63}|[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?(,[A-Za-z][A-Za-z0-9_]{0,63}:-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?){0,19})$
        description: A variable, or a weighted sum such as `production:1,stocks:-0.05`.
        title: Response
      description: A variable, or a weighted sum such as `production:1,stocks:-0.05`.
    response.get_run_reaction:
      name: response
      in: query
      required: true
      schema:
        type: string
        pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
        title: Response
    series_column:
      name: series_column
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 4000
        - type: 'null'
        description: 'In a long layout, the columns that say which series a row belongs to, with commas
          between.

          By default, those that vary.'
        title: Series Column
      description: 'In a long layout, the columns that say which series a row belongs to, with commas
        between.

        By default, those that vary.'
    share_weeks:
      name: share_weeks
      in: query
      required: false
      schema:
        anyOf:
        - enum:
          - ending
          - starting
          type: string
        - type: 'null'
        description: 'With `aggregate=sum` or `mean`: divide a week between two months by its days. Says
          whether

          each date ends its week or starts it. By default a week goes to the month of its date.'
        title: Share Weeks
      description: 'With `aggregate=sum` or `mean`: divide a week between two months by its days. Says
        whether

        each date ends its week or starts it. By default a week goes to the month of its date.'
    sheet:
      name: sheet
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 4000
        - type: 'null'
        description: The sheet to read from a workbook.
        title: Sheet
      description: The sheet to read from a workbook.
    shock.get_run_counterfactual:
      name: shock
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
    shock.get_run_fevd:
      name: shock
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
    shock.get_run_irf:
      name: shock
      in: query
      required: false
      schema:
        type: array
        items:
          anyOf:
          - type: string
            pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
          - type: string
            pattern: ^column:[A-Za-z0-9_]{1,200}$
        maxItems: 100
        description: 'Only these shocks. Repeatable. An exogenous variable gives the response to a rise
          of one

          unit that lasts one period, and `column:NAME` that to such a rise in a dataset''s column, through

          every exogenous formula that reads it.'
        default: []
        title: Shock
      description: 'Only these shocks. Repeatable. An exogenous variable gives the response to a rise
        of one

        unit that lasts one period, and `column:NAME` that to such a rise in a dataset''s column, through

        every exogenous formula that reads it.'
    source:
      name: source
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f\x7f]*$
        - type: 'null'
        description: Where the data come from, for the foot of a chart. By default the spec's `source`.
        title: Source
      description: Where the data come from, for the foot of a chart. By default the spec's `source`.
    standardised:
      name: standardised
      in: query
      required: false
      schema:
        type: boolean
        description: Divide each by its standard deviation.
        default: false
        title: Standardised
      description: Divide each by its standard deviation.
    start.diagnose_columns:
      name: start
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        title: Start
    start.get_run_attribution:
      name: start
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: By default `periods` before the end.
        title: Start
      description: By default `periods` before the end.
    start.get_run_backtest:
      name: start
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: The first origin, in place of `origins`. A combination's origins are the ends of
          months.
        title: Start
      description: The first origin, in place of `origins`. A combination's origins are the ends of months.
    start.get_run_counterfactual:
      name: start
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
    start.get_run_decomposition:
      name: start
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: The first date shown.
        title: Start
      description: The first date shown.
    start.get_run_report:
      name: start
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
        - type: 'null'
        description: The date that the window is measured from, in place of `periods`.
        title: Start
      description: The date that the window is measured from, in place of `periods`.
    state:
      name: state
      in: query
      required: false
      schema:
        anyOf:
        - enum:
          - '0'
          - '1'
          - difference
          type: string
        - type: 'null'
        description: 'Of a projection with `state` or `by_sign`: one state''s response, or that of state
          1 less

          that of state 0. By default, the response over all rows.'
        title: State
      description: 'Of a projection with `state` or `by_sign`: one state''s response, or that of state
        1 less

        that of state 0. By default, the response over all rows.'
    steps.get_run_backtest:
      name: steps
      in: query
      required: false
      schema:
        type: integer
        maximum: 60
        minimum: 1
        default: 12
        title: Steps
    steps.get_run_forecast:
      name: steps
      in: query
      required: false
      schema:
        type: integer
        maximum: 240
        minimum: 1
        description: How many periods ahead to forecast. For a combination, by default its spec's `steps`.
        default: 12
        title: Steps
      description: How many periods ahead to forecast. For a combination, by default its spec's `steps`.
    steps.get_run_report:
      name: steps
      in: query
      required: false
      schema:
        anyOf:
        - type: integer
          maximum: 120
          minimum: 1
        - type: 'null'
        description: How far the outlook goes past the newest value. By default a year of months.
        title: Steps
      description: How far the outlook goes past the newest value. By default a year of months.
    stray_dates:
      name: stray_dates
      in: query
      required: false
      schema:
        enum:
        - refuse
        - drop
        type: string
        description: 'When two dates fall in one week or month: refuse, or keep the one nearer the usual
          day.'
        default: refuse
        title: Stray Dates
      description: 'When two dates fall in one week or month: refuse, or keep the one nearer the usual
        day.'
    strip:
      name: strip
      in: query
      required: false
      schema:
        type: array
        items:
          type: string
          pattern: ^[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?\.\.[0-9]{4}(-Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?$
          examples:
          - 2026-11..2027-03
        maxItems: 24
        description: 'Add the average over the steps from one date to another, such as `2026-11..2027-03`,
          taken

          path by path. Repeatable.'
        default: []
        title: Strip
      description: 'Add the average over the steps from one date to another, such as `2026-11..2027-03`,
        taken

        path by path. Repeatable.'
    suffixes:
      name: suffixes
      in: query
      required: false
      schema:
        anyOf:
        - enum:
          - magnitudes
          - flags
          type: string
        - type: 'null'
        description: Whether K, M, B or T after a number multiplies it, or is a flag to ignore.
        title: Suffixes
      description: Whether K, M, B or T after a number multiplies it, or is a flag to ignore.
    test:
      name: test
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
    test_lags:
      name: test_lags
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
    time_zone:
      name: time_zone
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 4000
        - type: 'null'
        description: Where the days of timestamps in UTC are counted, such as Europe/Berlin or UTC.
        title: Time Zone
      description: Where the days of timestamps in UTC are counted, such as Europe/Berlin or UTC.
    title:
      name: title
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f\x7f]*$
        - type: 'null'
        description: Of a chart. By default the result's name.
        title: Title
      description: Of a chart. By default the result's name.
    units.get_run_attribution:
      name: units
      in: query
      required: false
      schema:
        enum:
        - model
        - original
        - percent
        type: string
        description: '`original` explains the level in the shown unit, and `percent` is of that at `start`.'
        default: model
        title: Units
      description: '`original` explains the level in the shown unit, and `percent` is of that at `start`.'
    units.get_run_backtest:
      name: units
      in: query
      required: false
      schema:
        enum:
        - model
        - original
        - percent
        type: string
        description: '`original` scores levels in the shown unit, and `percent` is of the level at each
          origin.'
        default: model
        title: Units
      description: '`original` scores levels in the shown unit, and `percent` is of the level at each
        origin.'
    units.get_run_counterfactual:
      name: units
      in: query
      required: false
      schema:
        enum:
        - model
        - original
        - percent
        type: string
        description: '`original` gives levels, and `percent` their distance from the one observed at `start`.'
        default: model
        title: Units
      description: '`original` gives levels, and `percent` their distance from the one observed at `start`.'
    units.get_run_decomposition:
      name: units
      in: query
      required: false
      schema:
        enum:
        - model
        - original
        - percent
        type: string
        description: '`original` gives parts of the level, and `percent` of its change since `start`.'
        default: model
        title: Units
      description: '`original` gives parts of the level, and `percent` of its change since `start`.'
    units.get_run_filled:
      name: units
      in: query
      required: false
      schema:
        enum:
        - model
        - original
        - percent
        type: string
        description: '`original` gives the level in the shown unit.'
        default: model
        title: Units
      description: '`original` gives the level in the shown unit.'
    units.get_run_forecast:
      name: units
      in: query
      required: false
      schema:
        enum:
        - model
        - original
        - percent
        type: string
        description: '`original` gives levels in the shown unit, and `percent` their change since the
          sample''s end.

          A scenario''s `difference` is then in percent of the base case.'
        default: model
        title: Units
      description: '`original` gives levels in the shown unit, and `percent` their change since the sample''s
        end.

        A scenario''s `difference` is then in percent of the base case.'
    units.get_run_irf:
      name: units
      in: query
      required: false
      schema:
        enum:
        - model
        - original
        - percent
        type: string
        description: '`original` and `percent` give the effect on the level, from its newest published
          value.'
        default: model
        title: Units
      description: '`original` and `percent` give the effect on the level, from its newest published value.'
    units.get_study_comparison:
      name: units
      in: query
      required: false
      schema:
        enum:
        - model
        - original
        - percent
        type: string
        description: By default levels in the shown unit, in which logs and differences can be compared.
        default: original
        title: Units
      description: By default levels in the shown unit, in which logs and differences can be compared.
    value_column:
      name: value_column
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
    variable.diagnose_columns:
      name: variable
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
    variable.get_run_attribution:
      name: variable
      in: query
      required: true
      schema:
        type: string
        pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
        title: Variable
    variable.get_run_filled:
      name: variable
      in: query
      required: false
      schema:
        type: array
        items:
          type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
        maxItems: 100
        description: By default all. Repeatable.
        default: []
        title: Variable
      description: By default all. Repeatable.
    variable.get_run_gap:
      name: variable
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          pattern: ^[A-Za-z][A-Za-z0-9_]{0,63}$
        - type: 'null'
        description: 'Give each relation that has this variable as its excess over the level that the
          relation

          implies. By default a relation''s first variable, or the `headline` if there is one relation.'
        title: Variable
      description: 'Give each relation that has this variable as its excess over the level that the relation

        implies. By default a relation''s first variable, or the `headline` if there is one relation.'
    variable.get_run_irf:
      name: variable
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
    version.diagnose_columns:
      name: version
      in: query
      required: false
      schema:
        anyOf:
        - type: integer
          minimum: 1
          exclusiveMaximum: 2147483648
        - type: 'null'
        title: Version
    version.get_dataset:
      name: version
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
    versus:
      name: versus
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
    where:
      name: where
      in: query
      required: false
      schema:
        anyOf:
        - type: string
          maxLength: 4000
        - type: 'null'
        description: 'Keep only the rows with these values: pairs like `area:US,unit:KBD`. A column that
          is named

          twice may have either value.'
        title: Where
      description: 'Keep only the rows with these values: pairs like `area:US,unit:KBD`. A column that
        is named

        twice may have either value.'
    year_named_for:
      name: year_named_for
      in: query
      required: false
      schema:
        enum:
        - end
        - start
        type: string
        description: 'With `year_start`: whether a fiscal year bears the number of the year in which it
          ends.'
        default: end
        title: Year Named For
      description: 'With `year_start`: whether a fiscal year bears the number of the year in which it
        ends.'
    year_start:
      name: year_start
      in: query
      required: false
      schema:
        anyOf:
        - type: integer
          maximum: 12
          minimum: 1
        - type: 'null'
        description: 'For a column of years beside one of months: the month in which those years begin.
          1 is the

          calendar''s year, and 10 a fiscal year from October.'
        title: Year Start
      description: 'For a column of years beside one of months: the month in which those years begin.
        1 is the

        calendar''s year, and 10 a fiscal year from October.'
  responses:
    status_200.cancel_run:
      description: Successful Response
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Run'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
    status_200.get_health:
      description: Successful Response
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Health'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
    status_200.get_latest_irf:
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
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        Shockwell-Stale:
          $ref: '#/components/headers/Shockwell-Stale'
        ETag:
          $ref: '#/components/headers/ETag'
    status_200.get_latest_irf_file:
      description: Successful Response
      content:
        application/octet-stream:
          schema:
            type: string
            format: binary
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
        application/json:
          schema:
            type: object
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        Shockwell-Stale:
          $ref: '#/components/headers/Shockwell-Stale'
        ETag:
          $ref: '#/components/headers/ETag'
    status_200.get_latest_summary_file:
      description: Successful Response
      content:
        application/octet-stream:
          schema:
            type: string
            format: binary
        text/csv:
          schema:
            type: string
            format: binary
        application/json:
          schema:
            type: object
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        Shockwell-Stale:
          $ref: '#/components/headers/Shockwell-Stale'
        ETag:
          $ref: '#/components/headers/ETag'
    status_200.get_observations_file:
      description: Successful Response
      content:
        application/octet-stream:
          schema:
            type: string
            format: binary
        text/csv:
          schema:
            type: string
            format: binary
        application/json:
          schema:
            type: object
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
    status_200.get_run_irf:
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
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        ETag:
          $ref: '#/components/headers/ETag'
    status_200.get_run_irf_file:
      description: Successful Response
      content:
        application/octet-stream:
          schema:
            type: string
            format: binary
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
        application/json:
          schema:
            type: object
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        ETag:
          $ref: '#/components/headers/ETag'
    status_200.get_run_summary_file:
      description: Successful Response
      content:
        application/octet-stream:
          schema:
            type: string
            format: binary
        text/csv:
          schema:
            type: string
            format: binary
        application/json:
          schema:
            type: object
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        ETag:
          $ref: '#/components/headers/ETag'
    status_200.get_study_comparison_file:
      description: Successful Response
      content:
        application/octet-stream:
          schema:
            type: string
            format: binary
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
        application/json:
          schema:
            type: object
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
    status_200.get_study_irf:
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
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
    status_200.get_study_report:
      description: Successful Response
      content:
        text/html:
          schema:
            type: string
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
    status_200.list_datasets:
      description: Successful Response
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Page_Dataset_'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
    status_200.list_runs:
      description: Successful Response
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Page_Run_'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
    status_200.pause_model:
      description: Successful Response
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Model'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        ETag:
          $ref: '#/components/headers/ETag'
        Shockwell-Digest:
          $ref: '#/components/headers/Shockwell-Digest'
    status_200.put_dataset:
      description: Nothing changed, or it was a dry run.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Dataset'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Location:
          $ref: '#/components/headers/Location'
        ETag:
          $ref: '#/components/headers/ETag'
    status_201:
      description: A new version.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Dataset'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Location:
          $ref: '#/components/headers/Location'
        ETag:
          $ref: '#/components/headers/ETag'
    status_202:
      description: Queued; see `Location`.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Run'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Location:
          $ref: '#/components/headers/Location'
    status_204:
      description: Successful Response
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
    status_304.get_latest_summary:
      description: '`If-None-Match` holds.'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        Shockwell-Stale:
          $ref: '#/components/headers/Shockwell-Stale'
        ETag:
          $ref: '#/components/headers/ETag'
    status_304.get_run_summary:
      description: '`If-None-Match` holds.'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        ETag:
          $ref: '#/components/headers/ETag'
    status_304.get_study_comparison:
      description: '`If-None-Match` holds.'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Ignored:
          $ref: '#/components/headers/Shockwell-Ignored'
    status_304.post_latest_scenarios:
      description: '`If-None-Match` holds.'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        Shockwell-Stale:
          $ref: '#/components/headers/Shockwell-Stale'
        ETag:
          $ref: '#/components/headers/ETag'
    status_304.post_run_scenarios:
      description: '`If-None-Match` holds.'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Shockwell-Run:
          $ref: '#/components/headers/Shockwell-Run'
        Shockwell-Dataset:
          $ref: '#/components/headers/Shockwell-Dataset'
        ETag:
          $ref: '#/components/headers/ETag'
    status_404:
      description: No such resource or result.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
    status_409:
      description: The resource's state does not allow it.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
    status_412:
      description: '`If-Match` or `If-None-Match` does not hold, and nothing is changed.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
    status_413:
      description: The body is beyond a limit.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
    status_422:
      description: The request is refused, and nothing is stored.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
    status_default:
      description: 'Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        X-Request-ID:
          $ref: '#/components/headers/X-Request-ID'
        Retry-After:
          $ref: '#/components/headers/Retry-After'
        WWW-Authenticate:
          $ref: '#/components/headers/WWW-Authenticate'
security:
- key: []
- {}
webhooks:
  run.succeeded:
    post:
      operationId: on_run_succeeded
      description: A run succeeded and passed its gates, or became `latest` again.
      security: []
      parameters:
      - name: webhook-id
        in: header
        required: true
        description: The same in every attempt, so it tells repeats apart.
        schema:
          type: string
      - name: webhook-timestamp
        in: header
        required: true
        description: Of this attempt, in seconds since 1970.
        schema:
          type: string
      - name: webhook-signature
        in: header
        required: true
        description: 'As in Standard Webhooks: one or more, with spaces between.'
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunEvent'
      responses:
        2XX:
          description: The receiver took it.
  run.failed:
    post:
      operationId: on_run_failed
      description: A run failed.
      security: []
      parameters:
      - name: webhook-id
        in: header
        required: true
        description: The same in every attempt, so it tells repeats apart.
        schema:
          type: string
      - name: webhook-timestamp
        in: header
        required: true
        description: Of this attempt, in seconds since 1970.
        schema:
          type: string
      - name: webhook-signature
        in: header
        required: true
        description: 'As in Standard Webhooks: one or more, with spaces between.'
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunEvent'
      responses:
        2XX:
          description: The receiver took it.
  run.gate_failed:
    post:
      operationId: on_run_gate_failed
      description: A run was estimated, but a gate holds it.
      security: []
      parameters:
      - name: webhook-id
        in: header
        required: true
        description: The same in every attempt, so it tells repeats apart.
        schema:
          type: string
      - name: webhook-timestamp
        in: header
        required: true
        description: Of this attempt, in seconds since 1970.
        schema:
          type: string
      - name: webhook-signature
        in: header
        required: true
        description: 'As in Standard Webhooks: one or more, with spaces between.'
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunEvent'
      responses:
        2XX:
          description: The receiver took it.
  latest.changed:
    post:
      operationId: on_latest_changed
      description: '`latest` moved. It is sent only if the webhook''s `events` lists it.'
      security: []
      parameters:
      - name: webhook-id
        in: header
        required: true
        description: The same in every attempt, so it tells repeats apart.
        schema:
          type: string
      - name: webhook-timestamp
        in: header
        required: true
        description: Of this attempt, in seconds since 1970.
        schema:
          type: string
      - name: webhook-signature
        in: header
        required: true
        description: 'As in Standard Webhooks: one or more, with spaces between.'
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LatestEvent'
      responses:
        2XX:
          description: The receiver took it.
