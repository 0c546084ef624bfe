# Served as JSON at /api/v1/openapi.json. OpenApiTest holds it against the real routes and their answers.
openapi: 3.1.0
info:
  title: REBUS
  version: '1'
  description: >-
    Live dial-a-ride days. A change is stored before it is answered, and counts the day's revision up by one.
    Later versions may add fields to answers, and words to their lists of choices. A field that the server does not know is refused.
    x-roles says whose tokens an operation takes; a driver's is only for its own day and vehicle.
security: [{token: []}]
paths:
  /health:
    get:
      operationId: health
      tags: [Server]
      summary: Whether the server can store a command, and no plugin is stuck
      description: If not, the answer is 503, of the type `not-stored` or `plugin-stuck`. The second lists the `plugins`.
      security: []
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /metrics:
    get:
      operationId: metrics
      tags: [Server]
      summary: Figures for Prometheus
      description: While the database is down, a token counts as it last did.
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {text/plain: {}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/openapi.json:
    get:
      operationId: describe
      tags: [Server]
      summary: This document
      security: []
      responses:
        '200': {description: OK, content: {application/json: {}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plugins:
    get:
      operationId: listPlugins
      tags: [Server]
      summary: The plugins that are loaded, with their declarations
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Plugin'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/plugins/reload:
    post:
      operationId: reloadPlugins
      tags: [Server]
      summary: Load the jars that are now in this server's plugin folder
      description: If a jar is faulty, or an open day cannot run with the new set, the answer is 422 and the running set stays.
      x-roles: [dispatcher]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Plugin'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/me:
    get:
      operationId: whoAmI
      tags: [Access]
      summary: What the caller's token allows, and the operator's tile server
      x-roles: [dispatcher, viewer, driver]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Me'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tokens:
    get:
      operationId: listTokens
      tags: [Access]
      summary: The valid tokens, without their secrets
      x-roles: [dispatcher]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Grant'}}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: issueToken
      tags: [Access]
      summary: Issue a token
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TokenOrder'}}}}
      responses:
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/IssuedToken'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/tokens/{id}:
    parameters: [{$ref: '#/components/parameters/tokenId'}]
    delete:
      operationId: revokeToken
      tags: [Access]
      summary: Revoke a token, and end its streams
      x-roles: [dispatcher]
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/addresses:
    get:
      operationId: findAddresses
      tags: [Travel]
      summary: Saved places and the map's addresses that fit a text, the best first
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/addressText'}, {$ref: '#/components/parameters/addressLimit'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/AddressMatch'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/streets:
    get:
      operationId: findStreets
      tags: [Travel]
      summary: The streets of an area, for drawing
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/area'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Streets'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/qr-codes:
    post:
      operationId: makeQrCode
      tags: [Access]
      summary: A text, such as a driver's link, as a QR code
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/QrOrder'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/QrCode'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days:
    get:
      operationId: listDays
      tags: [Days]
      summary: The stored days, the newest first
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/DayEntry'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}:
    parameters: [{$ref: '#/components/parameters/day'}]
    put:
      operationId: createDay
      tags: [Days]
      summary: Create a day from a day file
      description: Answers once the day has a first plan, or with 409 if the name is taken.
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/preset'}, {$ref: '#/components/parameters/time'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/DayFile'}}}}
      responses:
        '201': {description: Created, headers: &shown {Rebus-Revision: {$ref: '#/components/headers/Revision'}}, content: {application/json: {schema: {$ref: '#/components/schemas/Created'}}}}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: exportDay
      tags: [Days]
      summary: The day as a day file, with its promises
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/open'}]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/DayFile'}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteDay
      tags: [Days]
      summary: Delete a day for good, with its history and its drivers' tokens
      x-roles: [dispatcher]
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/import:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: importDay
      tags: [Days]
      summary: Create a day from sheets of bookings and vehicles
      description: A refusal also carries `notes`, and `missingAddresses` as CSV text to complete.
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/preset'}, {$ref: '#/components/parameters/time'}]
      requestBody: {required: true, content: {multipart/form-data: {schema: {$ref: '#/components/schemas/Sheets'}}}}
      responses:
        '201': {description: Created, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Created'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/demonstration:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: createDemonstration
      tags: [Days]
      summary: Create a generated day whose clock can be played
      description: The clock starts as the first vehicles leave. As it moves, a simulator books, drives and reports.
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/preset'}, {$ref: '#/components/parameters/time'}]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/DemonstrationOrder'}}}}
      responses:
        '201': {description: Created, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Created'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/board:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: getBoard
      tags: [State]
      summary: All that a screen shows, at one revision
      description: >-
        Of the reasons why a request is unserved, its trip has the ten nearest misses, and the plan none. With `since`, the
        answer has `since` too and holds only what has changed; see Board. If it has no `since`, it is whole.
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/since'}]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Board'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/plan:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: getPlan
      tags: [State]
      summary: The plan, as a plan file, with finished stops marked as done
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/PlanFile'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/alerts:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: listAlerts
      tags: [State]
      summary: What needs the dispatcher, the most urgent first
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Alert'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/alerts/{alert}/acknowledgement:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/alert'}]
    post:
      operationId: acknowledgeLoss
      tags: [State]
      summary: Clear an alert of the kind lost-change
      description: The alert whose `id` is its `cause` takes all of that cause with it.
      x-roles: [dispatcher]
      responses:
        '200': {description: OK, headers: &changed {Rebus-Revision: {$ref: '#/components/headers/Revision'}, Rebus-Changed: {$ref: '#/components/headers/Changed'}}, content: {application/json: {schema: {$ref: '#/components/schemas/Receipt'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/commands:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: listCommands
      tags: [History]
      summary: The latest 50 of callers' commands and the replans that moved a rider, the latest first
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/before'}, {$ref: '#/components/parameters/aboutJob'}, {$ref: '#/components/parameters/aboutVehicle'}]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Command'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/undo:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: undo
      tags: [History]
      summary: Take back the command that made a revision
      description: >-
        For a report, delay, no-show, cancellation, move, pin, publishing, the change of a request, or any command on a vehicle or break;
        any other is 409. Later commands stay. The same undo again changes nothing. A driver's token takes back only what it
        gave, and is told of no other route.
      x-roles: [dispatcher, driver]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/UndoOrder'}}}}
      responses:
        '200': {description: OK, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/Undone'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/statistics:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: getStatistics
      tags: [State]
      summary: Planned figures beside actual ones
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/DayStatistics'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/places:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: listPlaces
      tags: [State]
      summary: The places
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Place'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/events:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: followEvents
      tags: [State]
      summary: A stream of server-sent events, one for each change
      description: >-
        An event's `id` is the revision, and its `data` an Event. Without `Last-Event-ID` the stream starts with `opened`, at
        the present revision; with it, with all that was missed. `opened` is also sent if that id lies ahead of the day or
        may be one that storage has lost, and then names the revision that the stream goes on from. A
        comment comes every 5 seconds. The stream ends with `deleted`, or when the token is revoked. A driver gets only
        `opened`, `deleted`, and `route-changed` for its own vehicle.
      x-roles: [dispatcher, viewer, driver]
      parameters: [{$ref: '#/components/parameters/lastEventId'}]
      responses:
        '200': {description: OK, content: {text/event-stream: {x-data: {$ref: '#/components/schemas/Event'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/clock:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: getClock
      tags: [Clock]
      summary: The time of the day
      x-roles: [dispatcher, viewer, driver]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Clock'}}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: setClock
      tags: [Clock]
      summary: Move the clock on
      description: >-
        409 for an earlier time, or a day that follows the wall clock. On a demonstration, the simulator lives through the time
        between.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ClockOrder'}}}}
      responses:
        '200': {description: OK, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/Clock'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/playback:
    parameters: [{$ref: '#/components/parameters/day'}]
    put:
      operationId: setPlayback
      tags: [Clock]
      summary: Play or pause a demonstration's clock
      description: It pauses by itself when the last shift has ended, and when the server stops.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/PlaybackOrder'}}}}
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Clock'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/requests:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: listTrips
      tags: [Requests]
      summary: Every request with its four times
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Trip'}}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: book
      tags: [Requests]
      summary: Book a request
      description: The same booking again books nothing more. Another one with a used id is 409, and so is a cancelled one, with `undo`.
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/offsetSeconds'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewRequest'}}}}
      responses:
        '200': {description: OK, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/Booking'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/requests/{job}:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/job'}]
    get:
      operationId: getTrip
      tags: [Requests]
      summary: One request with its four times
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Trip'}}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: changeRequest
      tags: [Requests]
      summary: Replace a request
      description: "409 if an accepted rider would be left without a vehicle. The body may leave out `id`."
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewRequest'}}}}
      responses:
        '200': {description: OK, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/Booking'}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: cancel
      tags: [Requests]
      summary: Cancel a request
      x-roles: [dispatcher]
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/requests/{job}/no-show:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/job'}]
    post:
      operationId: markNoShow
      tags: [Requests]
      summary: Record that the rider was not there
      x-roles: [dispatcher]
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/requests/{job}/acknowledgement:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/job'}]
    post:
      operationId: acknowledge
      tags: [Requests]
      summary: Clear the alert that a refused request has found room, or that a report about it is doubtful
      x-roles: [dispatcher]
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/requests/{job}/explanation:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/job'}]
    get:
      operationId: explain
      tags: [Requests]
      summary: Why this vehicle, term by term, or why none
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Explanation'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/quotes:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: quote
      tags: [Requests]
      summary: Ranked times that could be promised, without booking
      description: The body may leave out `id`. Book an offer by sending the same request with its `offsetSeconds`.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewRequest'}}}}
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Quote'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/confirm:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: confirm
      tags: [Requests]
      summary: Give a promise to each planned request that has none
      x-roles: [dispatcher]
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/publish:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: publish
      tags: [Handout]
      summary: Give the plan out
      description: >-
        The first call makes the promises of confirm, and takes it that every rider with a vehicle is told and every driver has
        a sheet. Replanning then moves a rider only to mend lateness or to serve someone. A later call records that stale sheets
        have been given out again. Undo takes the first call back, but not its promises.
      x-roles: [dispatcher]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PublishOrder'}}}}
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/handout:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: getHandout
      tags: [Handout]
      summary: Who must be told of what, and which sheets are stale
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Handout'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/requests/{job}/told:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/job'}]
    post:
      operationId: markTold
      tags: [Handout]
      summary: Record that a rider has heard how the trip now stands
      x-roles: [dispatcher]
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/close:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: close
      tags: [Handout]
      summary: End the day for good
      description: >-
        409 with `open` while a trip in a route has no outcome. An unserved request is denied, or missed if it had been
        accepted. A closed day refuses every change with 409.
      x-roles: [dispatcher]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CloseOrder'}}}}
      responses:
        '200': {description: OK, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/Closed'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/vehicles:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: listVehicles
      tags: [Vehicles]
      summary: The fleet
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/FleetMember'}}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: addVehicle
      tags: [Vehicles]
      summary: Add a vehicle, and try the unserved requests again
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewVehicle'}}}}
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/vehicles/{vehicle}:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/vehicle'}]
    put:
      operationId: changeVehicle
      tags: [Vehicles]
      summary: Replace a vehicle, and plan anew what it can no longer do
      description: The body may leave out `id`.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewVehicle'}}}}
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: withdrawVehicle
      tags: [Vehicles]
      summary: Let a vehicle deliver those aboard and go home
      x-roles: [dispatcher]
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/vehicles/{vehicle}/delay:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/vehicle'}]
    put:
      operationId: reportDelay
      tags: [Vehicles]
      summary: Say that a vehicle is running late
      description: It replaces an earlier delay, so the same again changes nothing, and 0 withdraws it.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Delay'}}}}
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/vehicles/{vehicle}/breaks:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/vehicle'}]
    post:
      operationId: forceBreak
      tags: [Vehicles]
      summary: Force a break in, and plan anew what it displaces
      description: One that lies wholly outside the vehicle's shifts changes nothing.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewBreak'}}}}
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/vehicles/{vehicle}/breaks/{job}:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/vehicle'}, {$ref: '#/components/parameters/job'}]
    put:
      operationId: changeBreak
      tags: [Vehicles]
      summary: Replace a break
      description: The body may leave out `id`.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewBreak'}}}}
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: withdrawBreak
      tags: [Vehicles]
      summary: Withdraw a break, or end one that has begun
      x-roles: [dispatcher]
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/vehicles/{vehicle}/breakdowns:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/vehicle'}]
    post:
      operationId: reportBreakdown
      tags: [Vehicles]
      summary: Stop a vehicle where it is, and rescue its riders
      description: It is a forced break, whose id is the `job` of the answer.
      x-roles: [dispatcher]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Breakdown'}}}}
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/vehicles/{vehicle}/route:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/vehicle'}]
    get:
      operationId: getDriverRoute
      tags: [Driving]
      summary: One vehicle's stops, with what each rider needs
      x-roles: [dispatcher, viewer, driver]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/DriverRoute'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/vehicles/{vehicle}/arrivals:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/vehicle'}]
    post:
      operationId: reportArrival
      tags: [Driving]
      summary: Report that a vehicle has reached a stop
      description: >-
        Reports may come late, twice or out of order. One that cannot be true yet is stored, but leaves its stop open and
        raises an alert. 409 before the day's date has come.
      x-roles: [dispatcher, driver]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Arrival'}}}}
      responses:
        '200': {description: OK, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/Receipt'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/vehicles/{vehicle}/no-shows:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/vehicle'}]
    post:
      operationId: reportNoShow
      tags: [Driving]
      summary: Report that one of this vehicle's riders was not there
      x-roles: [dispatcher, driver]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NoShow'}}}}
      responses:
        '200': {description: OK, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/Receipt'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/moves:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: move
      tags: [Planning]
      summary: Move a request to a vehicle, a tariff or a hire, and pin it there
      description: If it breaks a rule and is not forced, the answer is 409 with `reasons`.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Move'}}}}
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/moves/preview:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: previewMove
      tags: [Planning]
      summary: What a move would cost, and which rules it would break
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Move'}}}}
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/MovePreview'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/pins/{job}:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/job'}]
    put:
      operationId: pin
      tags: [Planning]
      summary: Keep replanning from taking a job out of its route
      x-roles: [dispatcher]
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: unpin
      tags: [Planning]
      summary: Let replanning move a job again
      x-roles: [dispatcher]
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/replan:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: replan
      tags: [Planning]
      summary: Plan anew all that is not under way, pinned or in the near future
      description: Bookings go on meanwhile.
      x-roles: [dispatcher]
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/ReplanOrder'}}}}
      responses:
        '200': {description: OK, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/Replanned'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/settings:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: getSettings
      tags: [Goals]
      summary: The day's settings, and the declarations of all that can be set
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/DaySettings'}}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: changeSettings
      tags: [Goals]
      summary: Adopt other goals and rules
      description: >-
        No request changes vehicle until the next replan. The keys of a plugin that is gone are dropped, and its alert with
        them.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/SettingsChange'}}}}
      responses:
        '200': {description: OK, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/DaySettings'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/trials:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: trySettings
      tags: [Goals]
      summary: Replan a copy of the day with other settings, and adopt nothing
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TrialOrder'}}}}
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Trial'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/traffic:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: getTraffic
      tags: [Travel]
      summary: How travel differs from the day's own
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Traffic'}}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: changeTraffic
      tags: [Travel]
      summary: Change travel times everywhere, or between given places
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TrafficChange'}}}}
      responses:
        '200': {$ref: '#/components/responses/Outcome'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/paths:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: findPaths
      tags: [Travel]
      summary: The roads between pairs of places, for drawing
      x-roles: [dispatcher, viewer]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/PathsOrder'}}}}
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {$ref: '#/components/schemas/Paths'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/exports:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: listExports
      tags: [Days]
      summary: The files that the day can be exported as, those of plugins too
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ExportFormat'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/exports/{file}:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/file'}]
    get:
      operationId: export
      tags: [Days]
      summary: Driver sheets, the trip list, the routes or a plugin's format, as a file
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, headers: *shown, content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}, text/csv: {}, application/geo+json: {}, '*/*': {}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    day: {name: day, in: path, required: true, description: Any name., schema: {type: string, maxLength: 200}}
    job: {name: job, in: path, required: true, description: The id of a request or a break., schema: {type: string}}
    vehicle: {name: vehicle, in: path, required: true, schema: {type: string}}
    tokenId: {name: id, in: path, required: true, description: A token's id; never its secret., schema: {type: string}}
    file:
      name: file
      in: path
      required: true
      description: A running server also lists those of its plugins here.
      schema: {enum: [drivers.xlsx, drivers.csv, trips.xlsx, trips.csv, routes.geojson]}
    addressText: {name: q, in: query, required: true, description: What has been typed so far., schema: {type: string, maxLength: 300}}
    addressLimit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 50, default: 10}}
    area: {name: area, in: query, description: 'South, west, north and east in degrees, with commas. Without it there are no features.', schema: {type: string}}
    preset: {name: preset, in: query, description: In place of the server's preset., schema: {type: string}}
    time: {name: time, in: query, description: 'How long to improve the first plan, such as 10s; 60s at most.', schema: {type: string}}
    open: {name: open, in: query, description: Leaves out cancelled requests and no-shows., schema: {type: boolean, default: false}}
    offsetSeconds: {name: offsetSeconds, in: query, description: That of the offer to book., schema: {type: number, default: 0}}
    alert: {name: alert, in: path, required: true, description: An alert's id., schema: {type: string}}
    since: {name: since, in: query, description: The revision of the board that the caller has., schema: {type: integer, minimum: 0}}
    before: {name: before, in: query, description: Only commands before this revision., schema: {type: integer, minimum: 0}}
    aboutJob: {name: job, in: query, description: Only commands about this request or break., schema: {type: string}}
    aboutVehicle: {name: vehicle, in: query, description: 'Only commands about this vehicle, or about the job if that is given too.', schema: {type: string}}
    lastEventId: {name: Last-Event-ID, in: header, description: The last revision seen., schema: {type: integer, minimum: 0}}
  headers:
    Revision: {description: The revision of the day that the answer shows., schema: {type: integer}}
    Changed: {description: 'False if the command found nothing to do, as a repeated one does.', schema: {type: boolean}}
  responses:
    Outcome: {description: Stored, headers: *changed, content: {application/json: {schema: {$ref: '#/components/schemas/Outcome'}}}}
    Problem: {description: Refused or failed, content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}}
  schemas:
    # The schemas of day and plan files are bundled in when the document is served.
    DayFile: {$ref: 'day.schema.json'}
    Place: {$ref: 'day.schema.json#/$defs/place'}
    Vehicle: {$ref: 'day.schema.json#/$defs/vehicle'}
    Taxi: {$ref: 'day.schema.json#/$defs/taxi'}
    Request: {$ref: 'day.schema.json#/$defs/request'}
    Time: {$ref: 'day.schema.json#/$defs/time'}
    Duration: {$ref: 'day.schema.json#/$defs/duration'}
    Window: {$ref: 'day.schema.json#/$defs/window'}
    PlanFile: {$ref: 'plan.schema.json'}
    Route: {$ref: 'plan.schema.json#/$defs/route'}
    Reason: {$ref: 'plan.schema.json#/$defs/reason'}
    Cost: {$ref: '#/components/schemas/plan/properties/cost'}
    Statistics: {$ref: '#/components/schemas/plan/properties/statistics'}
    PlaceOrId:
      description: The id of one of the day's places, or a new place. One with coordinates needs no id.
      anyOf: [{type: [string, integer]}, {$ref: '#/components/schemas/NewPlace'}]
    # x-like takes another schema, and replaces what is given here.
    NewPlace: {x-like: day.place, required: []}
    NewRequest:
      x-like: day.request
      required: [from, to]
      properties: {from: {$ref: '#/components/schemas/PlaceOrId'}, to: {$ref: '#/components/schemas/PlaceOrId'}}
    NewVehicle:
      x-like: day.vehicle
      required: [start, end, shifts, layouts]
      properties: {start: {$ref: '#/components/schemas/PlaceOrId'}, end: {$ref: '#/components/schemas/PlaceOrId'}}
    NewBreak:
      x-like: day.break
      required: [window, duration]
      properties: {place: {$ref: '#/components/schemas/PlaceOrId'}}
    Role: {enum: [dispatcher, viewer, driver]}
    TripStatus: {enum: [unserved, planned, aboard, completed, continued, cancelled, no-show]}
    Problem:
      type: object
      description: RFC 9457.
      required: [type, title, status, detail]
      properties:
        type: {type: string, description: "urn:rebus:problem: and one of bad-input, no-token, forbidden, not-found, wrong-method, conflict, broken-rule, stale, too-large, bad-plugin, too-many, fault, plugin-failed, plugin-stuck, not-stored, in-doubt, out-of-memory, busy. about:blank for a call that cannot be read as HTTP."}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        faults: {type: array, items: {$ref: '#/components/schemas/Fault'}}
        reasons: {type: array, items: {$ref: '#/components/schemas/Reason'}}
        notes: {type: array, items: {type: string}}
        missingAddresses: {type: string}
        current: {type: object, description: "The record as somebody else has changed it."}
        questions: {type: array, items: {$ref: '#/components/schemas/SheetQuestion'}}
        mapping: {type: string, description: "How the sheets were read, as a mapping to edit."}
        plugins: {type: array, items: {type: string}, description: "Those that did not return, with their jars."}
        open: {type: array, items: {$ref: '#/components/schemas/Trip'}, description: "The trips that need an outcome before the day can be closed."}
        undo: {$ref: '#/components/schemas/UndoOrder', description: "What to take back, so that the call is not needed."}
    Fault:
      type: object
      required: [source, place, message]
      properties:
        source: {type: string, description: "The uploaded file, if any."}
        place: {type: string, description: "Such as line 3, pickup[1]."}
        message: {type: string}
    Health:
      type: object
      required: [status]
      properties:
        status: {const: up}
    Grant:
      type: object
      description: What a token allows.
      required: [id, role, label, created]
      properties:
        id: {type: string}
        role: {$ref: '#/components/schemas/Role'}
        label: {type: string}
        day: {type: string}
        vehicle: {type: string}
        created: {type: string, format: date-time}
    Me:
      x-like: Grant
      properties:
        tiles: {$ref: '#/components/schemas/Tiles'}
    Tiles:
      type: object
      required: [template, attribution]
      properties:
        template: {type: string, description: "For Leaflet."}
        attribution: {type: string, description: "Plain text."}
    TokenOrder:
      type: object
      additionalProperties: false
      required: [role]
      properties:
        role: {$ref: '#/components/schemas/Role'}
        label: {type: string, description: "The name of the person or program that holds it, which the history shows."}
        day: {type: string, description: "For a driver, and required there."}
        vehicle: {type: string, description: "Likewise."}
    IssuedToken:
      x-like: Grant
      required: [id, role, label, created, token, link]
      properties:
        token: {type: string, description: "The secret. It cannot be had again."}
        link: {type: string, description: "Opens the right page, relative to the console."}
    QrOrder:
      type: object
      additionalProperties: false
      required: [text]
      properties:
        text: {type: string, description: "1,000 bytes at most."}
    QrCode:
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {type: string}, description: "From the top, with 1 for a dark module and 0 for a light one."}
    DayEntry:
      type: object
      required: [name, created, revision, demonstration]
      properties:
        name: {type: string}
        created: {type: string, format: date-time}
        revision: {type: integer}
        date: {type: string, format: date}
        demonstration: {type: boolean}
    Created:
      type: object
      required: [name, revision, requests, vehicles, unserved, cost]
      properties:
        name: {type: string}
        revision: {type: integer}
        requests: {type: integer}
        vehicles: {type: integer}
        unserved: {type: integer}
        cost: {$ref: '#/components/schemas/Cost'}
        notes: {type: array, items: {type: string}, description: "What each column of the sheets was taken for."}
        skipped: {type: array, items: {$ref: '#/components/schemas/Fault'}}
        warnings: {type: array, items: {type: string}}
        summary: {$ref: '#/components/schemas/SheetSummary'}
        willCalls: {type: integer, description: "The trips that wait for a call, and are not among the requests."}
        mapping: {type: string, description: "How the sheets were read, as a mapping to edit."}
    SheetSummary:
      type: object
      description: Counts of the trips of imported sheets.
      required: [bySpace, byStatus, byHour, outsideShifts]
      properties:
        bySpace: {type: object, additionalProperties: {type: integer}}
        byStatus: {type: object, additionalProperties: {type: integer}}
        byHour: {type: object, additionalProperties: {type: integer}}
        outsideShifts: {type: array, items: {type: string}}
    SheetQuestion:
      type: object
      description: Send the sheets again with one answer's line, under its section, in the part answers.
      required: [id, source, place, text, answers, hasGuess]
      properties:
        id: {type: string, description: "The same whenever this is asked of a sheet with the same headers."}
        source: {type: string}
        place: {type: string}
        text: {type: string}
        hasGuess: {type: boolean, description: "Whether acceptGuesses would take the first answer."}
        answers:
          type: array
          items:
            type: object
            required: [label, section, line]
            properties: {label: {type: string}, section: {type: string}, line: {type: string}}
    Sheets:
      type: object
      additionalProperties: false
      required: [bookings, fleet]
      properties:
        bookings: {type: string, contentMediaType: application/octet-stream, description: "CSV, XLSX, XLS or ODS."}
        fleet: {type: string, contentMediaType: application/octet-stream, description: "A sheet or a day file."}
        addresses: {type: string, contentMediaType: application/octet-stream}
        mapping: {type: string, contentMediaType: application/octet-stream}
        date: {type: string}
        zone: {type: string, description: "With it, the day follows the wall clock. Default: the setting import.zone."}
        worksheet: {type: string}
        encoding: {type: string}
        skipBadRows: {type: boolean}
        answers: {type: string, description: "Lines of mapping, which go before those of the part mapping."}
        acceptGuesses: {type: boolean}
    DemonstrationOrder:
      type: object
      additionalProperties: false
      properties:
        requests: {type: integer, minimum: 1, maximum: 5000, default: 300}
        vehicles: {type: integer, minimum: 1, maximum: 500, default: 24}
        seed: {type: integer, default: 1}
    Clock:
      type: object
      required: [time, followsWallClock, demonstration, speed]
      properties:
        time: {$ref: '#/components/schemas/Time'}
        followsWallClock: {type: boolean}
        date: {type: string, format: date}
        zone: {type: string}
        wallClockAhead:
          type: array
          description: >-
            Only near a change to or from daylight saving time. From each `from` on, the wall clock shows the day's time plus
            `seconds`. Before the first, it shows the day's time.
          items: {type: object, required: [from, seconds], properties: {from: {$ref: '#/components/schemas/Time'}, seconds: {type: integer}}}
        demonstration: {type: boolean}
        speed: {type: number, description: "Seconds of the day for each real second: 0 when it stands still."}
    ClockOrder:
      type: object
      additionalProperties: false
      required: [time]
      properties:
        time: {$ref: '#/components/schemas/Time'}
    PlaybackOrder:
      type: object
      additionalProperties: false
      required: [speed]
      properties:
        speed: {type: integer, minimum: 0, maximum: 3600, description: "0 pauses."}
    Board:
      type: object
      description: >-
        With `since`, the lists places, vehicles, trips, alerts, handout.notices, plan.routes and plan.unserved, and the `vehicles` of all
        statistics, have only the items that are new or changed. Each replaces the item of its key, or else goes at the end. All other members are whole.
      required: [name, revision, clock, places, takesNewPlaces, vehicles, taxis, trips, plan, alerts, statistics, traffic]
      properties:
        since: {type: integer}
        order:
          type: object
          description: >-
            With `since`: for each list that has lost items or changed its order, by its JSON pointer, the keys of all its items. A key is
            the `id`; for a route, its vehicle, a slash and its shift; for one of the unserved, its `job`.
          additionalProperties: {type: array, items: {type: string}}
        name: {type: string}
        revision: {type: integer}
        clock: {$ref: '#/components/schemas/Clock'}
        places: {type: array, items: {$ref: '#/components/schemas/Place'}}
        takesNewPlaces: {type: boolean, description: "False if the day has a matrix, and the server no source of road times."}
        vehicles: {type: array, items: {$ref: '#/components/schemas/FleetMember'}}
        taxis: {type: array, items: {$ref: '#/components/schemas/Taxi'}}
        trips: {type: array, items: {$ref: '#/components/schemas/Trip'}}
        plan: {$ref: '#/components/schemas/PlanFile'}
        alerts: {type: array, items: {$ref: '#/components/schemas/Alert'}}
        statistics: {$ref: '#/components/schemas/DayStatistics'}
        traffic: {$ref: '#/components/schemas/Traffic'}
        handout: {$ref: '#/components/schemas/Handout'}
        withdrawnVehicles: {type: array, items: {$ref: '#/components/schemas/Vehicle'}, description: "As they were before. Add one to bring it back."}
    Handout:
      type: object
      required: [published, closed, notices, sheets]
      properties:
        published: {type: boolean}
        closed: {type: boolean}
        notices: {type: array, items: {$ref: '#/components/schemas/Notice'}, description: "The most pressing first."}
        sheets:
          type: array
          items:
            type: object
            required: [vehicle, stale]
            properties:
              vehicle: {type: string}
              revision: {type: integer, description: "At which it was last given out, if it has been."}
              stale: {type: boolean}
    Notice:
      type: object
      required: [id, kind, time, message]
      properties:
        id: {type: string}
        kind: {enum: [new-pickup, no-vehicle, by-taxi, by-fleet, late, added, removed, retimed, details, reordered, new-driver]}
        vehicle: {type: string, description: "Whose driver must be told. Without it, the rider of the job must."}
        job: {type: string}
        time: {$ref: '#/components/schemas/Time', description: "By when."}
        message: {type: string}
    PublishOrder:
      type: object
      additionalProperties: false
      properties:
        vehicles: {type: array, items: {type: string}, description: "On a published day: whose sheets are given out again. Default: all."}
    TripOutcome: {enum: [completed, cancelled, no-show, missed, denied]}
    CloseOrder:
      type: object
      additionalProperties: false
      properties:
        outcomes: {type: object, additionalProperties: {$ref: '#/components/schemas/TripOutcome'}, description: "By request."}
        others: {$ref: '#/components/schemas/TripOutcome', description: "For each other trip that needs one."}
    Closed:
      type: object
      required: [revision, outcomes]
      properties:
        revision: {type: integer}
        outcomes: {type: object, additionalProperties: {type: integer}, description: "How many trips have each TripOutcome."}
    FleetMember:
      type: object
      required: [id, vehicle, withdrawn, forcedBreaks]
      properties:
        id: {type: string}
        vehicle: {$ref: '#/components/schemas/Vehicle'}
        withdrawn: {type: boolean}
        late: {$ref: '#/components/schemas/Duration', description: "How far behind it is said to be running."}
        forcedBreaks: {type: array, items: {type: string}, description: "The ids of those that were forced in, breakdowns among them."}
    Trip:
      type: object
      required: [id, status, request, requested, estimated, actual, underWay, pinned, vehicleChanges, reasons]
      properties:
        id: {type: string}
        status: {$ref: '#/components/schemas/TripStatus'}
        outcome: {$ref: '#/components/schemas/TripOutcome', description: "On a closed day."}
        request: {$ref: '#/components/schemas/Request'}
        requested: {$ref: '#/components/schemas/Time', description: "First asked for: of the pickup if it has a window, else of the drop-off."}
        promised: {$ref: '#/components/schemas/Window'}
        estimated: {$ref: '#/components/schemas/TripTimes', description: "Of the stops still to come."}
        actual: {$ref: '#/components/schemas/TripTimes', description: "Of the stops that are done."}
        actualIsEstimated:
          type: object
          description: True for each actual time that nobody reported, but that follows from a later report.
          properties: {pickup: {type: boolean}, dropoff: {type: boolean}}
        vehicle: {type: string}
        taxi: {type: string, description: "The tariff, if the vehicle is a hire."}
        underWay: {type: boolean}
        pinned: {type: boolean}
        vehicleChanges: {type: integer}
        reasons: {type: array, items: {$ref: '#/components/schemas/Reason'}}
    TripTimes:
      type: object
      description: When boarding and alighting begin.
      properties:
        pickup: {$ref: '#/components/schemas/Time'}
        dropoff: {$ref: '#/components/schemas/Time'}
    Booking:
      type: object
      required: [status, job, revision, reasons, trip]
      properties:
        status: {enum: [planned, taxi, unserved]}
        job: {type: string}
        revision: {type: integer}
        vehicle: {type: string}
        promised: {$ref: '#/components/schemas/Window'}
        reasons: {type: array, items: {$ref: '#/components/schemas/Reason'}}
        trip: {$ref: '#/components/schemas/Trip'}
    Quote:
      type: object
      required: [offers, reasons]
      properties:
        offers: {type: array, items: {$ref: '#/components/schemas/Offer'}, description: "The nearest to the time asked for first."}
        reasons: {type: array, items: {$ref: '#/components/schemas/Reason'}, description: "Why no vehicle can keep the time asked for; empty if one can."}
    Offer:
      type: object
      required: [offsetSeconds, cost]
      properties:
        offsetSeconds: {type: number, description: "How much later than asked; negative if earlier."}
        vehicle: {type: string}
        taxi: {type: string}
        promised: {$ref: '#/components/schemas/Window'}
        pickup: {$ref: '#/components/schemas/Time'}
        dropoff: {$ref: '#/components/schemas/Time'}
        cost: {type: number, description: "What it adds to the plan."}
        lateForAppointmentSeconds: {type: number, description: "Only if it arrives after the drop-off window that was asked for."}
    Outcome:
      type: object
      required: [revision, moved]
      properties:
        revision: {type: integer}
        job: {type: string}
        moved: {type: array, items: {$ref: '#/components/schemas/Reassignment'}}
    UndoOrder:
      type: object
      additionalProperties: false
      required: [revision]
      properties:
        revision: {type: integer, minimum: 1}
    Undone:
      x-like: Outcome
      required: [revision, moved, misfits]
      properties:
        misfits: {type: array, items: {$ref: '#/components/schemas/Reason'}, description: "What could not be put back as it was."}
    Delay:
      type: object
      additionalProperties: false
      required: [late]
      properties:
        late: {$ref: '#/components/schemas/Duration'}
    Receipt:
      type: object
      required: [revision]
      properties:
        revision: {type: integer}
    Reassignment:
      type: object
      description: A request that changed vehicle, found one or lost it.
      required: [job]
      properties:
        job: {type: string}
        from: {type: string}
        to: {type: string}
    Alert:
      type: object
      required: [id, cause, kind, urgency, action, time, rule, message]
      properties:
        id: {type: string, description: "The same for as long as the cause lasts."}
        cause: {type: string, description: "The same for all alerts that one thing has brought about. Show those as one item."}
        kind: {enum: [dropped, rescue, late, broken-rule, overdue, found-room, unserved, plugin-gone, doubtful, at-risk, linked-leg, double-booked, lost-change]}
        urgency: {enum: [now, soon, notice]}
        action: {enum: [move, replan, offer-other-time, call-rider, call-driver, restore-plugin, check-report, enter-again]}
        time: {$ref: '#/components/schemas/Time', description: "When it comes to a head."}
        rule: {type: string}
        message: {type: string}
        vehicle: {type: string}
        job: {type: string}
        missSeconds: {type: number}
        request: {$ref: '#/components/schemas/NewRequest', description: "Of a booking that storage has lost, as it can be sent again."}
    DayStatistics:
      type: object
      required: [planned, actual, trips, byTaxi, vehicleChanges, legend]
      properties:
        planned: {$ref: '#/components/schemas/Statistics'}
        actual: {$ref: '#/components/schemas/Statistics'}
        trips: {type: object, additionalProperties: {type: integer}, description: "How many have each TripStatus."}
        byTaxi: {type: integer}
        vehicleChanges: {type: integer}
        legend: {type: array, items: {$ref: '#/components/schemas/Figure'}}
    ExportFormat:
      type: object
      required: [file, mediaType]
      properties:
        file: {type: string}
        mediaType: {type: string}
        plugin: {type: string, description: The plugin that writes it; absent for a built-in format.}
    Figure:
      type: object
      required: [key, label, unit]
      properties:
        key: {type: string}
        label: {type: string}
        unit: {type: string}
        plugin: {type: boolean, description: Whether a plugin measures it. Its figure for the day then includes taxis.}
    Explanation:
      type: object
      required: [job, alternatives, refusals]
      properties:
        job: {type: string}
        current: {$ref: '#/components/schemas/Placement'}
        alternatives: {type: array, items: {$ref: '#/components/schemas/Placement'}}
        refusals: {type: array, items: {$ref: '#/components/schemas/Reason'}}
    Placement:
      type: object
      required: [vehicle, cost, route]
      properties:
        vehicle: {type: string}
        cost: {$ref: '#/components/schemas/Cost'}
        route: {$ref: '#/components/schemas/Route'}
    Breakdown:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, description: "Default: breakdown- and the vehicle and time."}
        time: {$ref: '#/components/schemas/Time', description: "Default: now."}
        duration: {$ref: '#/components/schemas/Duration', description: "Default: until the vehicle's last shift ends."}
        place: {$ref: '#/components/schemas/PlaceOrId', description: "Where it stands. Default: its last stop."}
    DriverRoute:
      type: object
      required: [vehicle, revision, clock, stops]
      properties:
        vehicle: {type: string}
        revision: {type: integer}
        clock: {$ref: '#/components/schemas/Clock'}
        stops: {type: array, items: {$ref: '#/components/schemas/DriverStop'}, description: "Of all its shifts, in order."}
    DriverStop:
      type: object
      required: [kind, shift]
      properties:
        kind: {enum: [start, pickup, dropoff, break, end]}
        job: {type: string}
        shift: {type: integer}
        place: {$ref: '#/components/schemas/Place'}
        arrive: {$ref: '#/components/schemas/Time'}
        begin: {$ref: '#/components/schemas/Time'}
        depart: {$ref: '#/components/schemas/Time'}
        done: {type: boolean}
        estimated: {type: boolean, description: "Done, but not reported."}
        request: {$ref: '#/components/schemas/Request'}
    Arrival:
      type: object
      additionalProperties: false
      required: [kind]
      properties:
        kind: {enum: [start, pickup, dropoff, break, end]}
        job: {type: string, description: "Not for a start or an end."}
        shift: {type: integer, minimum: 0, description: "As in the vehicle's route. Default: the one that fits the time."}
        time: {$ref: '#/components/schemas/Time', description: "Default: now."}
        correction: {type: boolean, description: "Replaces a time that was reported wrongly."}
    NoShow:
      type: object
      additionalProperties: false
      required: [job]
      properties:
        job: {type: string}
    Move:
      type: object
      additionalProperties: false
      required: [job, vehicle]
      properties:
        job: {type: string}
        vehicle: {type: string}
        force: {type: boolean, description: "Each rule that it breaks then becomes an alert."}
    MovePreview:
      type: object
      required: [broken, change, trip, routes]
      properties:
        broken: {type: array, items: {$ref: '#/components/schemas/Reason'}}
        change: {$ref: '#/components/schemas/Cost'}
        trip: {$ref: '#/components/schemas/Trip'}
        routes: {type: array, items: {$ref: '#/components/schemas/Route'}, description: "Those that would change, as they would be."}
    ReplanOrder:
      type: object
      additionalProperties: false
      properties:
        time: {$ref: '#/components/schemas/Duration', description: "60s at most. Default: the setting search.time."}
    Replanned:
      type: object
      required: [revision, moved, before, after, iterations]
      properties:
        revision: {type: integer}
        moved: {type: array, items: {$ref: '#/components/schemas/Reassignment'}}
        before: {$ref: '#/components/schemas/Standing'}
        after: {$ref: '#/components/schemas/Standing'}
        iterations: {type: integer}
    Standing:
      type: object
      required: [cost, statistics, unserved]
      properties:
        cost: {$ref: '#/components/schemas/Cost'}
        statistics: {$ref: '#/components/schemas/Statistics'}
        unserved: {type: integer}
    Plugin:
      type: object
      required: [kind, name, description, jar, keyPrefix, parameters]
      properties:
        kind: {enum: [cost-term, constraint, difficulty-measure, vehicle-supply, travel-source, statistic, export-format]}
        name: {type: string}
        description: {type: string}
        jar: {type: string}
        keyPrefix: {type: string}
        parameters: {type: array, items: {$ref: '#/components/schemas/Parameter'}}
    Parameter:
      type: object
      required: [key, name, type, meaning, required, settable]
      properties:
        key: {type: string, description: "For numbers-by-name, each setting is this, a dot and a free name."}
        name: {type: string}
        type: {enum: [number, integer, flag, text, duration, numbers-by-name]}
        meaning: {type: string}
        default: {type: string, description: "As settings write it."}
        required: {type: boolean}
        min: {type: number}
        max: {type: number}
        choices: {type: array, items: {type: string}}
        settable: {type: boolean, description: "False for free text and sources of travel times, which are the operator's alone."}
    DaySettings:
      type: object
      required: [revision, values, plugins, general]
      properties:
        revision: {type: integer}
        values: {type: object, additionalProperties: {type: string}, description: "By key."}
        plugins: {type: array, items: {$ref: '#/components/schemas/Plugin'}}
        general: {type: array, items: {$ref: '#/components/schemas/Parameter'}, description: "Those of no plugin."}
    SettingValues:
      type: object
      description: By key. Null is back to the declared default. Keys that are not given stay as they are.
      additionalProperties: {type: [string, number, boolean, 'null']}
    SettingsChange:
      type: object
      additionalProperties: false
      required: [settings]
      properties:
        settings: {$ref: '#/components/schemas/SettingValues'}
    TrialOrder:
      type: object
      additionalProperties: false
      required: [settings]
      properties:
        settings: {$ref: '#/components/schemas/SettingValues'}
        time: {$ref: '#/components/schemas/Duration', description: "As for a replan."}
    Trial:
      type: object
      description: Each side's cost is by its own weights.
      required: [current, tried, moved]
      properties:
        current: {$ref: '#/components/schemas/Standing'}
        tried: {$ref: '#/components/schemas/Standing'}
        moved: {type: array, items: {$ref: '#/components/schemas/Reassignment'}}
    Traffic:
      type: object
      required: [factor, drives]
      properties:
        factor: {type: number}
        drives: {type: array, items: {$ref: '#/components/schemas/Drive'}}
        slowHours:
          type: array
          description: The day's own periods in which drives take longer than usual, if it has any. The factor above applies on top.
          items:
            type: object
            required: [from, until, factor]
            properties:
              from: {$ref: '#/components/schemas/Time'}
              until: {$ref: '#/components/schemas/Time'}
              factor: {type: number}
    Drive:
      type: object
      required: [from, to]
      properties:
        from: {type: string}
        to: {type: string}
        time: {$ref: '#/components/schemas/Duration', description: "Without it, the drive is back to the day's own time."}
    TrafficChange:
      type: object
      additionalProperties: false
      properties:
        factor: {type: number, description: "Multiplies the day's own times, so 1 is back to normal."}
        drives: {type: array, items: {$ref: '#/components/schemas/Drive'}, description: "These hold whatever the factor."}
    AddressMatch:
      type: object
      required: [label, lat, lon, kind]
      properties:
        label: {type: string}
        lat: {type: number}
        lon: {type: number}
        kind: {enum: [door, street, town], description: A street's or a town's point is near its middle.}
        name: {type: string}
        address: {type: string}
        place: {type: string, description: The id of a saved place.}
        setup: {type: string, description: That of the saved place.}
        credit: {type: string, description: To be shown with a match from the map.}
    Streets:
      type: object
      required: [features]
      properties:
        credit: {type: string, description: To be shown with the streets. Without it the server has no map.}
        area: {type: array, items: {type: number}, description: 'South, west, north and east of the whole map.'}
        features:
          type: array
          description: The most important first. A large area lacks its small streets.
          items:
            type: object
            required: [kind, name, points]
            properties:
              kind: {enum: [town, coast, main, through, river, local, service]}
              name: {type: string}
              points: {type: array, items: {type: number}, description: Latitudes and longitudes by turns.}
    PathsOrder:
      type: object
      additionalProperties: false
      required: [legs]
      properties:
        legs: {type: array, maxItems: 1000, items: {type: array, items: {type: string}, minItems: 2, maxItems: 2}, description: "Pairs of ids."}
    Paths:
      type: object
      required: [paths]
      properties:
        source: {type: string, description: "Absent if the server knows no roads, and all paths are null."}
        paths: {type: array, items: {type: [array, 'null'], items: {type: array, items: {type: number}}}, description: "For each leg, its points as [lat, lon]."}
    Event:
      type: object
      required: [revision, kind]
      properties:
        revision: {type: integer}
        kind: {type: string, description: "opened, created, deleted, booked, request-changed, cancelled, no-show, acknowledged, confirmed, published, sheets-given, told, closed, erased, vehicle-added, vehicle-changed, vehicle-withdrawn, break-forced, break-changed, break-withdrawn, breakdown, arrived, delayed, undone, changes-lost, moved, pinned, unpinned, replanned, clock, playback, traffic-changed, settings-changed, plugins-reloaded or route-changed. More may be added."}
        time: {$ref: '#/components/schemas/Time', description: "The day's clock."}
        at: {type: string, format: date-time}
        by: {type: string, description: "The token's id. Absent for what the server did by itself."}
        byName: {type: string, description: "The token's label at the time."}
        job: {type: string}
        vehicle: {type: string}
        routes: {type: array, items: {type: string}, description: "The vehicles whose routes changed."}
        stop: {enum: [start, pickup, dropoff, break, end], description: "Of an arrival."}
        reported: {$ref: '#/components/schemas/Time', description: "Of an arrival that gave its time."}
        late: {$ref: '#/components/schemas/Duration', description: "Of a delay."}
        changed: {type: array, items: {type: string}, description: "The fields and attributes of a request or vehicle that were changed."}
        moved: {type: integer, description: "How many requests a replan took to another vehicle."}
        undoes: {type: integer, description: "The revision that was taken back."}
    Command:
      x-like: Event
      required: [revision, kind, undoable, undone]
      properties:
        undoable: {type: boolean, description: "Whether it is of a kind that can be taken back, and has not been."}
        undone: {type: boolean}
