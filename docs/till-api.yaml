openapi: 3.1.0
info:
  title: Carded till API
  version: "1"
  description: Opens age checks and reads their outcome. It never tells a reason or a claim.
  license: { name: Apache-2.0, identifier: Apache-2.0 }
servers:
  - url: http://127.0.0.1:{port}
    variables:
      port: { default: "8444", description: till.port in kiosk.toml }
security:
  - token: []
paths:
  /v1/checks:
    post:
      operationId: openCheck
      summary: Open a check, which lives two minutes
      parameters:
        - name: Idempotency-Key
          in: header
          description: For three minutes, a retry with the same key and order gets the same check.
          schema: { type: string, minLength: 1, maxLength: 255 }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Order" }
      responses:
        "201":
          description: The check. A retry after it has closed gets its state and no links.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Opened" }
        "400": { $ref: "#/components/responses/Problem", description: The order cannot be read or names an unknown category. }
        "401": { $ref: "#/components/responses/Problem", description: The token is missing or wrong. }
        "409": { $ref: "#/components/responses/Problem", description: Outside the hours of sale. }
        "413": { $ref: "#/components/responses/Problem", description: The body is over 16 KiB. }
        "422": { $ref: "#/components/responses/Problem", description: The key was used for another order. }
        "429": { $ref: "#/components/responses/Problem", description: Too many checks are open. }
        "503": { $ref: "#/components/responses/Problem", description: The clock is behind or the journal cannot be written. }
  /v1/checks/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      operationId: readCheck
      summary: The state of a check that is open or in the journal
      parameters:
        - name: wait
          in: query
          description: Seconds to wait for the state to leave pending. More than 130 counts as 130.
          schema: { type: number, minimum: 0 }
      responses:
        "200": { $ref: "#/components/responses/State" }
        "400": { $ref: "#/components/responses/Problem", description: The wait is not a number. }
        "401": { $ref: "#/components/responses/Problem", description: The token is missing or wrong. }
        "404": { $ref: "#/components/responses/Problem", description: There is no such check. }
    delete:
      operationId: cancelCheck
      summary: Cancel a check. One that has closed keeps its state.
      responses:
        "200": { $ref: "#/components/responses/State" }
        "401": { $ref: "#/components/responses/Problem", description: The token is missing or wrong. }
        "404": { $ref: "#/components/responses/Problem", description: There is no such check. }
  /v1/health:
    get:
      operationId: readHealth
      summary: Readiness, and what needs the manager
      responses:
        "200":
          description: The kiosk's health, ready or not.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Health" }
        "401": { $ref: "#/components/responses/Problem", description: The token is missing or wrong. }
  /metrics:
    get:
      operationId: readMetrics
      summary: Counters and gauges
      responses:
        "200":
          description: Prometheus text.
          content:
            text/plain:
              schema: { type: string }
        "401": { $ref: "#/components/responses/Problem", description: The token is missing or wrong. }
components:
  securitySchemes:
    token: { type: http, scheme: bearer, description: The content of till.token in the kiosk's home. }
  responses:
    State:
      description: The check's state.
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            required: [id, state]
            properties:
              id: { type: string }
              state: { $ref: "#/components/schemas/State" }
    Problem:
      description: An RFC 9457 problem document.
      content:
        application/problem+json:
          schema:
            type: object
            additionalProperties: false
            required: [type, title, status, detail]
            properties:
              type: { type: string }
              title: { type: string }
              status: { type: integer }
              detail: { type: string }
              code: { $ref: "#/components/schemas/Obstacle" }
  schemas:
    Order:
      type: object
      description: Where several rules are named, the strictest wins.
      additionalProperties: false
      anyOf:
        - required: [category]
        - required: [categories]
        - required: [minimumAge]
      properties:
        category: { type: string }
        categories: { type: array, minItems: 1, items: { type: string } }
        minimumAge: { type: integer, minimum: 1, maximum: 130 }
        reference: { type: string, maxLength: 256, description: The till's own text. The journal keeps it; put nothing about the customer in it. }
        display: { type: boolean, default: true, description: False where the till draws the QR itself. }
    Opened:
      type: object
      additionalProperties: false
      required: [id, state, expiresAt, links]
      properties:
        id: { type: string }
        state: { $ref: "#/components/schemas/State" }
        expiresAt: { type: string, format: date-time }
        links:
          type: object
          description: One for each enabled wallet profile that can prove the rule.
          propertyNames: { enum: [es, w3c, eu-av, eudi, page] }
          additionalProperties: { type: string }
    State:
      enum: [pending, pass, fail, expired, cancelled]
    Obstacle:
      enum: [outside-hours, clock-behind, cannot-record, too-many-checks, listener-down, nobody-trusted]
    Health:
      type: object
      additionalProperties: false
      required: [ready, problems, warnings]
      properties:
        ready: { type: boolean, description: Whether a wallet could pass now. }
        problems:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [code, detail]
            properties:
              code: { $ref: "#/components/schemas/Obstacle" }
              detail: { type: string }
        warnings: { type: array, items: { type: string } }
