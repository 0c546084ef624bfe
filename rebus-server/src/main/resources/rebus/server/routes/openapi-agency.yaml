# The agency's part of openapi.yaml, into which it is merged when that is served.
paths:
  /api/v1/agency/places:
    get:
      operationId: listPlaceRecords
      tags: [Records]
      summary: The agency's places
      description: >-
        The header Rebus-Total counts them before paging.
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/recordQuery'}, {$ref: '#/components/parameters/pageLimit'}, {$ref: '#/components/parameters/pageOffset'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/PlaceRecord'}}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: addPlaceRecord
      tags: [Records]
      summary: Add a place, with an id of the server's choosing unless it has one
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/PlaceRecord'}}}}
      responses:
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/PlaceRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/places/{id}:
    parameters: [{$ref: '#/components/parameters/recordId'}]
    get:
      operationId: getPlaceRecord
      tags: [Records]
      summary: One place
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/PlaceRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: putPlaceRecord
      tags: [Records]
      summary: Add or replace a place
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/PlaceRecord'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/PlaceRecord'}}}}
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/PlaceRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deletePlaceRecord
      tags: [Records]
      summary: Delete a place that no other record names
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/recordVersion'}, {$ref: '#/components/parameters/ifMatch'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/DaysReached'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/riders:
    get:
      operationId: listRiderRecords
      tags: [Records]
      summary: The agency's riders
      description: >-
        The header Rebus-Total counts them before paging.
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/recordQuery'}, {$ref: '#/components/parameters/pageLimit'}, {$ref: '#/components/parameters/pageOffset'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/RiderRecord'}}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: addRiderRecord
      tags: [Records]
      summary: Add a rider, with an id of the server's choosing unless it has one
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/RiderRecord'}}}}
      responses:
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/RiderRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/riders/{id}:
    parameters: [{$ref: '#/components/parameters/recordId'}]
    get:
      operationId: getRiderRecord
      tags: [Records]
      summary: One rider
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/RiderRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: putRiderRecord
      tags: [Records]
      summary: Add or replace a rider
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/RiderRecord'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/RiderRecord'}}}}
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/RiderRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteRiderRecord
      tags: [Records]
      summary: Delete a rider that no other record names
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/recordVersion'}, {$ref: '#/components/parameters/ifMatch'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/DaysReached'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/vehicles:
    get:
      operationId: listVehicleRecords
      tags: [Records]
      summary: The agency's vehicles
      description: >-
        The header Rebus-Total counts them before paging.
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/runningOn'}, {$ref: '#/components/parameters/pageLimit'}, {$ref: '#/components/parameters/pageOffset'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/VehicleRecord'}}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: addVehicleRecord
      tags: [Records]
      summary: Add a vehicle, with an id of the server's choosing unless it has one
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/VehicleRecord'}}}}
      responses:
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/VehicleRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/vehicles/{id}:
    parameters: [{$ref: '#/components/parameters/recordId'}]
    get:
      operationId: getVehicleRecord
      tags: [Records]
      summary: One vehicle
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/shownOn'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/VehicleRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: putVehicleRecord
      tags: [Records]
      summary: Add or replace a vehicle
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/onDate'}, {$ref: '#/components/parameters/fromDate'}, {$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/VehicleRecord'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/VehicleRecord'}}}}
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/VehicleRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteVehicleRecord
      tags: [Records]
      summary: Delete a vehicle that no other record names, or leave out some of its dates
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/onDate'}, {$ref: '#/components/parameters/fromDate'}, {$ref: '#/components/parameters/recordVersion'}, {$ref: '#/components/parameters/ifMatch'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {anyOf: [{$ref: '#/components/schemas/DaysReached'}, {$ref: '#/components/schemas/VehicleRecord'}]}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/trips:
    get:
      operationId: listTripRecords
      tags: [Records]
      summary: The agency's trips
      description: >-
        The header Rebus-Total counts them before paging.
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/runningOn'}, {$ref: '#/components/parameters/ofRider'}, {$ref: '#/components/parameters/standing'}, {$ref: '#/components/parameters/pageLimit'}, {$ref: '#/components/parameters/pageOffset'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TripRecord'}}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: addTripRecord
      tags: [Records]
      summary: Add a trip, with an id of the server's choosing unless it has one
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TripRecord'}}}}
      responses:
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/TripRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/trips/{id}:
    parameters: [{$ref: '#/components/parameters/recordId'}]
    get:
      operationId: getTripRecord
      tags: [Records]
      summary: One trip
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/shownOn'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/TripRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: putTripRecord
      tags: [Records]
      summary: Add or replace a trip
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/onDate'}, {$ref: '#/components/parameters/fromDate'}, {$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TripRecord'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/TripRecord'}}}}
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/TripRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteTripRecord
      tags: [Records]
      summary: Delete a trip that no other record names, or leave out some of its dates
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/onDate'}, {$ref: '#/components/parameters/fromDate'}, {$ref: '#/components/parameters/recordVersion'}, {$ref: '#/components/parameters/ifMatch'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {anyOf: [{$ref: '#/components/schemas/DaysReached'}, {$ref: '#/components/schemas/TripRecord'}]}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/holidays:
    get:
      operationId: listHolidayRecords
      tags: [Records]
      summary: The agency's holidays
      description: >-
        The header Rebus-Total counts them before paging.
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/pageLimit'}, {$ref: '#/components/parameters/pageOffset'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/HolidayRecord'}}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: addHolidayRecord
      tags: [Records]
      summary: Add a holiday, with an id of the server's choosing unless it has one
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/HolidayRecord'}}}}
      responses:
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/HolidayRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/holidays/{id}:
    parameters: [{$ref: '#/components/parameters/recordId'}]
    get:
      operationId: getHolidayRecord
      tags: [Records]
      summary: One holiday
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/HolidayRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: putHolidayRecord
      tags: [Records]
      summary: Add or replace a holiday
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/HolidayRecord'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/HolidayRecord'}}}}
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/HolidayRecord'}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteHolidayRecord
      tags: [Records]
      summary: Delete a holiday that no other record names
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/recordVersion'}, {$ref: '#/components/parameters/ifMatch'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/DaysReached'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/settings:
    get:
      operationId: getAgencySettings
      tags: [Agency]
      summary: What holds for the whole agency
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/AgencySettings'}}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: putAgencySettings
      tags: [Agency]
      summary: Replace the agency's settings
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/AgencySettings'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/AgencySettings'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/display:
    get:
      operationId: getAgencyDisplay
      tags: [Agency]
      summary: The agency's name, and how distances and times are shown
      x-roles: [dispatcher, viewer, driver]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/AgencyDisplay'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/bookings:
    post:
      operationId: bookForRider
      tags: [Agency]
      summary: Book a rider's trip and its return, for any date
      description: >-
        With an id of the caller's own, it is safe to repeat.
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/RiderBooking'}}}}
      responses:
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/RiderBooked'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/quotes:
    post:
      operationId: quoteForRider
      tags: [Agency]
      summary: The times that could be promised, if that date's day is made
      x-roles: [dispatcher]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/RiderBooking'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/RiderQuote'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/calendar:
    get:
      operationId: getAgencyCalendar
      tags: [Agency]
      summary: What the records have on each date, and the days that are made
      description: >-
        Two weeks from today by default, and 62 days at most.
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/periodFrom'}, {$ref: '#/components/parameters/periodTo'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/CalendarDate'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/riders/{id}/trips:
    parameters: [{$ref: '#/components/parameters/recordId'}]
    get:
      operationId: listTripsOfRider
      tags: [Agency]
      summary: A rider's trips by date and time
      description: >-
        Four weeks from today by default, and 366 days at most.
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/periodFrom'}, {$ref: '#/components/parameters/periodTo'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/RiderTrip'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/riders/{id}/export:
    parameters: [{$ref: '#/components/parameters/recordId'}]
    get:
      operationId: exportRider
      tags: [Agency]
      summary: All that is stored of a rider
      x-roles: [dispatcher]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/RiderFile'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/riders/{id}/erasure:
    parameters: [{$ref: '#/components/parameters/recordId'}]
    post:
      operationId: eraseRider
      tags: [Agency]
      summary: Erase a rider for good, from the records and from every day
      description: >-
        Trips that are still to come are cancelled. A call that was cut off can be repeated.
      x-roles: [dispatcher]
      requestBody: {required: false, content: {application/json: {schema: {type: object, additionalProperties: false, properties: {compact: {type: boolean, description: Writes the files anew however large they are.}}}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/RiderErased'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/sheets:
    post:
      operationId: loadRecords
      tags: [Agency]
      summary: Add and change records from sheets, all or none
      x-roles: [dispatcher]
      requestBody: {required: true, content: {multipart/form-data: {schema: {$ref: '#/components/schemas/RecordSheets'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/RecordsLoaded'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/sheets/{sheet}:
    parameters: [{$ref: '#/components/parameters/recordSheet'}]
    get:
      operationId: saveRecords
      tags: [Agency]
      summary: The records as a workbook, or one kind as CSV
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {text/csv: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/report:
    get:
      operationId: getReport
      tags: [Agency]
      summary: The figures of a period's closed days
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/reportFrom'}, {$ref: '#/components/parameters/reportTo'}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/PeriodReport'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/report.html:
    get:
      operationId: getReportPage
      tags: [Agency]
      summary: The same as a page
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/reportFrom'}, {$ref: '#/components/parameters/reportTo'}]
      responses:
        '200': {description: OK, content: {text/html: {}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/report.xlsx:
    get:
      operationId: getReportWorkbook
      tags: [Agency]
      summary: The same as a workbook
      x-roles: [dispatcher, viewer]
      parameters: [{$ref: '#/components/parameters/reportFrom'}, {$ref: '#/components/parameters/reportTo'}]
      responses:
        '200': {description: OK, content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/agency/demonstration:
    post:
      operationId: demonstrateAgency
      tags: [Agency]
      summary: Fill an empty agency with a made-up service, its past week and today
      x-roles: [dispatcher]
      responses:
        '201': {description: Created, content: {application/json: {schema: {type: object, required: [day], properties: {day: {type: string}}}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: endAgencyDemonstration
      tags: [Agency]
      summary: Delete the demonstration's days, and its records that nobody has changed or used
      x-roles: [dispatcher]
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/from-agency:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: createDayFromAgency
      tags: [Days]
      summary: Create a day from the records for a date
      x-roles: [dispatcher]
      parameters: [{$ref: '#/components/parameters/preset'}, {$ref: '#/components/parameters/time'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/DayOrder'}}}}
      responses:
        '201': {description: Created, headers: {Rebus-Revision: {$ref: '#/components/headers/Revision'}}, content: {application/json: {schema: {$ref: '#/components/schemas/CreatedFromAgency'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/agency:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: listRefusedChanges
      tags: [Agency]
      summary: The changes of records that this day has refused
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/RefusedChanges'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/agency/retry:
    parameters: [{$ref: '#/components/parameters/day'}]
    post:
      operationId: retryRefusedChanges
      tags: [Agency]
      summary: Try them again
      x-roles: [dispatcher]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/DaysReached'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/will-calls:
    parameters: [{$ref: '#/components/parameters/day'}]
    get:
      operationId: listWillCalls
      tags: [Agency]
      summary: The trips that wait for their riders to ring
      x-roles: [dispatcher, viewer]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/WillCall'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/will-calls/{job}:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/job'}]
    delete:
      operationId: dismissWillCall
      tags: [Agency]
      summary: Take a will-call off the list
      x-roles: [dispatcher]
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/days/{day}/will-calls/{job}/booking:
    parameters: [{$ref: '#/components/parameters/day'}, {$ref: '#/components/parameters/job'}]
    post:
      operationId: bookWillCall
      tags: [Agency]
      summary: Book a will-call whose rider has rung
      x-roles: [dispatcher]
      requestBody: {required: false, content: {application/json: {schema: {type: object, additionalProperties: false, properties: {time: {$ref: '#/components/schemas/Time', description: When the rider is ready; by default now.}}}}}}
      responses:
        '200': {description: Stored, headers: {Rebus-Revision: {$ref: '#/components/headers/Revision'}, Rebus-Changed: {$ref: '#/components/headers/Changed'}}, content: {application/json: {schema: {$ref: '#/components/schemas/Booking'}}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  parameters:
    recordId: {name: id, in: path, required: true, schema: {type: string, maxLength: 200}}
    recordQuery: {name: q, in: query, description: 'Finds by name, address or phone, the best first; 200 at most.', schema: {type: string, maxLength: 200}}
    pageLimit: {name: limit, in: query, description: 'By default all, or 20 with q.', schema: {type: integer, minimum: 0}}
    pageOffset: {name: offset, in: query, schema: {type: integer, minimum: 0}}
    runningOn: {name: date, in: query, description: Only those that run on this date., schema: {$ref: '#/components/schemas/Date'}}
    ofRider: {name: rider, in: query, description: Only those of the rider with this id., schema: {type: string}}
    standing: {name: standing, in: query, description: 'Only those that repeat, or only the others.', schema: {type: boolean}}
    shownOn: {name: 'on', in: query, description: As it is on this date., schema: {$ref: '#/components/schemas/Date'}}
    onDate: {name: 'on', in: query, description: Only for this date., schema: {$ref: '#/components/schemas/Date'}}
    fromDate: {name: from, in: query, description: Only from this date on., schema: {$ref: '#/components/schemas/Date'}}
    recordVersion: {name: version, in: query, description: Refused with 409 unless the record is at this version., schema: {type: integer}}
    ifMatch: {name: If-Match, in: header, description: Refused with 412 unless this is the record's ETag., schema: {type: string}}
    periodFrom: {name: from, in: query, schema: {$ref: '#/components/schemas/Date'}}
    periodTo: {name: to, in: query, description: Included., schema: {$ref: '#/components/schemas/Date'}}
    reportFrom: {name: from, in: query, required: true, schema: {$ref: '#/components/schemas/Date'}}
    reportTo: {name: to, in: query, required: true, description: Included., schema: {$ref: '#/components/schemas/Date'}}
    recordSheet: {name: sheet, in: path, required: true, schema: {enum: [records.xlsx, places.csv, riders.csv, vehicles.csv, trips.csv, holidays.csv]}}
  schemas:
    Date: {type: string, format: date}
    Holds:
      type: array
      items: {type: object, required: [from], properties: {from: {$ref: '#/components/schemas/Date'}, to: {$ref: '#/components/schemas/Date'}, note: {type: string}}}
    Patch: {type: object, description: Fields that take the place of the record's own. Null removes one.}
    PlaceRecord:
      x-like: day.place
      required: [lat, lon]
      properties: &stored
        version: {type: integer, description: 'Send back the one that you read, or 0 for a new record. If it is out of date, the answer is 409 with the current record.'}
        days: {type: array, readOnly: true, items: {$ref: '#/components/schemas/DayEffects'}, description: What a change did to the days already made.}
    RiderRecord:
      type: object
      required: [name]
      properties:
        <<: *stored
        id: {type: string}
        name: {type: string}
        phone: {type: [string, integer]}
        home: {$ref: '#/components/schemas/PlaceOrId', description: One that is written out is saved as a place.}
        homePlace: {$ref: '#/components/schemas/Place', readOnly: true}
        needs: {$ref: '#/components/schemas/day.request/properties/needs'}
        boarding: {$ref: '#/components/schemas/Duration'}
        alighting: {$ref: '#/components/schemas/Duration'}
        notes: {type: string}
        attributes: {type: object}
        holds: {$ref: '#/components/schemas/Holds', description: They suspend all the rider's standing trips.}
    HolidayRecord:
      type: object
      required: [starts]
      properties:
        <<: *stored
        id: {type: string}
        name: {type: string}
        starts: {$ref: '#/components/schemas/Date'}
        repeat: {type: string, description: 'An RFC 5545 rule, such as FREQ=WEEKLY;BYDAY=MO,WE,FR.'}
        ends: {$ref: '#/components/schemas/Date', description: The last date.}
        except: {type: array, items: {$ref: '#/components/schemas/Date'}}
        also: {type: array, items: {$ref: '#/components/schemas/Date'}}
    VehicleRecord:
      x-like: day.vehicle
      required: [shifts, layouts]
      properties:
        <<: &calendar
          version: {$ref: '#/components/schemas/PlaceRecord/properties/version'}
          days: {$ref: '#/components/schemas/PlaceRecord/properties/days'}
          starts: {$ref: '#/components/schemas/Date'}
          repeat: {$ref: '#/components/schemas/HolidayRecord/properties/repeat'}
          ends: {$ref: '#/components/schemas/HolidayRecord/properties/ends'}
          except: {type: array, items: {$ref: '#/components/schemas/Date'}}
          also: {type: array, items: {$ref: '#/components/schemas/Date'}}
          holds: {$ref: '#/components/schemas/Holds'}
          onHolidays: {type: boolean, description: By default a vehicle runs on holidays and a standing trip does not.}
          weekdays: {type: object, propertyNames: {enum: [MO, TU, WE, TH, FR, SA, SU]}, additionalProperties: {$ref: '#/components/schemas/Patch'}}
          dates: {type: object, additionalProperties: {$ref: '#/components/schemas/Patch'}, description: By date. Kept by the parameter "on".}
          earlier: {type: array, items: {$ref: '#/components/schemas/Patch'}, description: Each holds "until" a date. Kept by the parameter "from".}
          next: {type: [string, 'null'], format: date, readOnly: true}
        start: {$ref: '#/components/schemas/PlaceOrId'}
        end: {$ref: '#/components/schemas/PlaceOrId'}
        driver: {type: string}
        startPlace: {$ref: '#/components/schemas/NewPlace', readOnly: true}
        endPlace: {$ref: '#/components/schemas/NewPlace', readOnly: true}
    TripRecord:
      x-like: day.request
      required: []
      anyOf: [{required: [rider, starts]}, {required: [follows]}]
      properties:
        <<: *calendar
        rider: {type: [string, integer]}
        from: {$ref: '#/components/schemas/PlaceOrId'}
        to: {$ref: '#/components/schemas/PlaceOrId'}
        notes: {type: string}
        willCall: {type: boolean, description: It then has no times.}
        offsetSeconds: {type: number, description: Moves its times to those of an offer. The time first asked for is kept.}
        standing: {type: boolean, readOnly: true}
        wayOut: {type: object, readOnly: true, description: The calendar of a return that has none of its own.}
        riderName: {type: string, readOnly: true}
        fromPlace: {$ref: '#/components/schemas/NewPlace', readOnly: true}
        toPlace: {$ref: '#/components/schemas/NewPlace', readOnly: true}
    DayEffects:
      type: object
      required: [day, date, done, notDone]
      properties:
        day: {type: string}
        date: {$ref: '#/components/schemas/Date'}
        done: {type: array, items: {$ref: '#/components/schemas/DayEffect'}}
        notDone: {type: array, items: {$ref: '#/components/schemas/DayEffect'}}
    DayEffect:
      type: object
      required: [kind, id, name, message]
      properties:
        kind: {enum: [booked, changed, cancelled, will-call, unserved, vehicle-added, vehicle-changed, vehicle-withdrawn, postponed]}
        id: {type: string, description: The trip or vehicle.}
        name: {type: string}
        message: {type: string}
    DaysReached:
      type: object
      required: [days]
      properties:
        days: {type: array, items: {$ref: '#/components/schemas/DayEffects'}}
    RefusedChanges:
      type: object
      required: [fromAgency, notDone]
      properties:
        fromAgency: {type: boolean, description: Whether the day follows the records.}
        notDone: {type: array, items: {$ref: '#/components/schemas/DayEffect'}}
    AgencyDisplay:
      type: object
      properties:
        name: {type: string}
        units: {enum: [km, miles]}
        clock: {enum: [24h, 12h]}
    AgencySettings:
      x-like: AgencyDisplay
      properties:
        version: {$ref: '#/components/schemas/PlaceRecord/properties/version'}
        zone: {type: string}
        pickupEarly: {$ref: '#/components/schemas/Duration'}
        pickupLate: {$ref: '#/components/schemas/Duration'}
        appointmentEarly: {$ref: '#/components/schemas/Duration'}
        willCallWait: {$ref: '#/components/schemas/Duration'}
        boarding: {$ref: '#/components/schemas/Duration'}
        alighting: {$ref: '#/components/schemas/Duration'}
        maxExcessRide: {$ref: '#/components/schemas/Duration'}
        taxis: {type: array, items: {$ref: '#/components/schemas/Taxi'}}
        travel: {type: object, properties: {detour: {type: number}, speedKmh: {type: number}}}
        demonstration: {type: integer, readOnly: true, description: Present while the demonstration is there.}
        today: {$ref: '#/components/schemas/Date', readOnly: true}
        counts: {type: object, readOnly: true, additionalProperties: {type: integer}}
    RiderBooking:
      type: object
      description: Any other field of a trip may be given too.
      additionalProperties: true
      required: [rider, starts]
      properties:
        id: {type: string, description: The return's is this and "-return".}
        rider: {type: string}
        starts: {$ref: '#/components/schemas/Date'}
        from: {$ref: '#/components/schemas/PlaceOrId'}
        to: {$ref: '#/components/schemas/PlaceOrId'}
        pickupTime: {$ref: '#/components/schemas/Time'}
        appointmentTime: {$ref: '#/components/schemas/Time'}
        returnTime: {$ref: '#/components/schemas/Time'}
        returnWillCall: {type: boolean}
    RiderBooked:
      type: object
      required: [trips, days]
      properties:
        trips: {type: array, items: {$ref: '#/components/schemas/TripRecord'}}
        days: {type: array, items: {$ref: '#/components/schemas/DayEffects'}}
    RiderQuote:
      x-like: Quote
      required: [day]
      properties:
        day: {type: [string, 'null'], description: 'Null if that date has no day yet, and then there are no offers.'}
    RiderTrip:
      type: object
      description: Its times are the wall clock's.
      required: [date, trip, standing, willCall, from, to]
      properties:
        date: {$ref: '#/components/schemas/Date'}
        trip: {type: string}
        standing: {type: boolean}
        willCall: {type: boolean}
        skipped: {enum: [except, hold, holiday]}
        from: {$ref: '#/components/schemas/NewPlace'}
        to: {$ref: '#/components/schemas/NewPlace'}
        pickup: {$ref: '#/components/schemas/Window'}
        dropoff: {$ref: '#/components/schemas/Window'}
        desired: {$ref: '#/components/schemas/Time'}
        follows: {$ref: '#/components/schemas/day.request/properties/follows'}
        day: {type: string}
        status: {$ref: '#/components/schemas/TripStatus'}
        vehicle: {type: string}
        promised: {$ref: '#/components/schemas/Window'}
    RiderFile:
      type: object
      required: [rider, places, trips, rides]
      properties:
        rider: {type: [object, 'null'], description: Null if the record has been deleted.}
        places: {type: array, items: {$ref: '#/components/schemas/Place'}}
        trips: {type: array, items: {$ref: '#/components/schemas/TripRecord'}}
        rides: {type: array, items: {type: object}, description: 'Each is a trip as a day shows it, with its day, date and request.'}
    RiderErased:
      type: object
      required: [trips, places, days, compacted]
      properties:
        trips: {type: integer}
        places: {type: integer}
        days: {type: integer}
        compacted: {type: boolean, description: Whether the database's files were written anew.}
    CalendarDate:
      type: object
      required: [date, trips, willCalls, vehicles, days]
      properties:
        date: {$ref: '#/components/schemas/Date'}
        holiday: {type: string}
        trips: {type: integer}
        willCalls: {type: integer}
        vehicles: {type: integer}
        days: {type: array, items: {type: object, required: [name, closed], properties: {name: {type: string}, closed: {type: boolean}}}}
    DayOrder:
      type: object
      additionalProperties: false
      required: [date]
      properties:
        date: {$ref: '#/components/schemas/Date'}
        zone: {type: string, description: By default the agency's. Without any the day's clock is set by hand.}
    CreatedFromAgency:
      x-like: Created
      properties:
        notes: {type: array, items: {type: string}}
    WillCall:
      x-like: NewRequest
      anyOf: [{required: [id]}]
    RecordSheets:
      type: object
      additionalProperties: false
      properties:
        workbook: &file {type: string, contentMediaType: application/octet-stream}
        places: *file
        riders: *file
        vehicles: *file
        trips: *file
        holidays: *file
        encoding: {type: string}
        dateOrder: {enum: [auto, day-first, month-first], description: By default the setting import.dateOrder.}
        dryRun: {type: boolean, description: Checks and counts but saves nothing.}
        ignoreUnknownColumns: {type: boolean}
    RecordsLoaded:
      type: object
      required: [added, changed, unchanged, notes, days]
      properties:
        added: &byKind {type: object, additionalProperties: {type: integer}}
        changed: *byKind
        unchanged: *byKind
        notes: {type: array, items: {type: string}}
        days: {type: array, items: {$ref: '#/components/schemas/DayEffects'}}
    PeriodReport:
      type: object
      required: [from, to, units, totals, days, openDays]
      properties:
        from: {$ref: '#/components/schemas/Date'}
        to: {$ref: '#/components/schemas/Date'}
        units: {enum: [km, miles]}
        legend:
          type: array
          description: The figures to show, in order.
          items: {type: object, properties: {key: {type: string}, group: {type: string}, label: {type: string}, decimals: {type: integer}}}
        totals: {$ref: '#/components/schemas/Figures'}
        days: {type: array, items: {$ref: '#/components/schemas/DayFigures'}}
        openDays: {type: array, items: {type: string}, description: The days that are not closed and so not counted.}
    DayFigures:
      x-like: Figures
      properties:
        name: {type: string}
        date: {$ref: '#/components/schemas/Date'}
    Figures:
      type: object
      properties:
        daysOperated: {type: integer, description: 'Days operated.'}
        peakVehicles: {type: integer, description: 'Most vehicles in service at once.'}
        passengerTrips: {type: integer, description: 'Passenger trips, counting everyone in a party.'}
        fleetPassengerTrips: {type: integer, description: 'Of those, in the fleet.'}
        productivity: {type: [number, 'null'], description: 'Passenger trips per revenue hour, in the fleet.'}
        requested: {type: integer, description: 'Trips requested.'}
        completed: {type: integer, description: 'Completed.'}
        cancelled: {type: integer, description: 'Cancelled.'}
        noShows: {type: integer, description: 'No-shows.'}
        missed: {type: integer, description: 'Missed by the operator.'}
        denied: {type: integer, description: 'Denied.'}
        taxiTrips: {type: integer, description: 'Completed by taxi.'}
        movedOverAnHour: {type: integer, description: 'Booked more than an hour from the time first asked for.'}
        onTimePickups: {type: [number, 'null'], description: 'Pickups on time, %.'}
        pickupsMeasured: {type: integer, description: 'Pickups with a window and a reported time.'}
        pickupsOnTime: {type: integer, description: 'Pickups inside the window.'}
        pickupsEarly: {type: integer, description: 'Pickups before it.'}
        pickupsLate: {type: integer, description: 'Pickups after it.'}
        onTimeAppointments: {type: [number, 'null'], description: 'Appointments on time, %.'}
        appointmentsMeasured: {type: integer, description: 'Appointments with a reported arrival.'}
        appointmentsOnTime: {type: integer, description: 'Appointments reached in time.'}
        unreportedStops: {type: integer, description: 'Stops that nobody reported, and that count in neither share.'}
        vehicleHours: {type: number, description: 'Vehicle hours.'}
        revenueHours: {type: number, description: 'Revenue hours.'}
        deadheadHours: {type: number, description: 'Deadhead hours.'}
        vehicleKm: {type: number, description: 'Vehicle kilometres.'}
        revenueKm: {type: number, description: 'Revenue kilometres.'}
        deadheadKm: {type: number, description: 'Deadhead kilometres.'}
        passengerKm: {type: number, description: 'Passenger kilometres.'}
        vehicleMiles: {type: number, description: 'Vehicle miles.'}
        revenueMiles: {type: number, description: 'Revenue miles.'}
        deadheadMiles: {type: number, description: 'Deadhead miles.'}
        passengerMiles: {type: number, description: 'Passenger miles.'}
