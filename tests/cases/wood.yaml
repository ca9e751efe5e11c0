# Lag screws and bolts in wood. Model-compiled; README.md gives the format.

- case: A post bolted to a wood fascia bears on a block of wood, which shortens the lever of its bolts.
  job: {system: feeney-designrail, code: IBC 2009, height: 42, glass: 3/8, top_rail: "100", occupancy: R-3,
        post_spacing: 60, wind_pressure: 20, substrate: wood, wood_species: hem-fir, weather: protected,
        mount: direct_fascia, base_detail: 3 bolt 6x, anchor: bolt}
  verdicts: [review, fail]
  unmet: {part: anchorage}

- case: A load duration of 1.6 that the job gives applies to wind as well, so these lags do not fail.
  job: {system: feeney-designrail, code: IBC 2009, height: 42, glass: 3/8, top_rail: "100", occupancy: R-3,
        post_spacing: 48, wind_pressure: 30, substrate: wood, wood_species: DF, mount: fascia, anchor: lag,
        lag_length: 4, lag_thread: full, load_duration: 1.6}
  verdicts: [pass, review]

- case: The least specific gravity for lag screws does not rule out through bolts in spruce-pine-fir.
  job: {system: feeney-designrail, code: IBC 2009, height: 42, glass: 3/8, top_rail: "100", occupancy: R-3,
        post_spacing: 48, wind_pressure: 20, substrate: wood, wood_species: SPF, weather: protected,
        mount: direct_fascia, base_detail: 2 bolt, anchor: bolt}
  verdicts: [pass, review]

- case: A job's load duration of 1.0 leaves wind at 1.6.
  job: {system: fhc-ar, code: IRC 2021, height: 36, infill: glass, glass: 7/16 laminated, top_rail: X1, post_spacing: 48, wind_pressure: 30,
        substrate: wood, wood_species: DF, mount: surface, lag_length: 6, lag_thread: standard, load_duration: 1.0}
  verdicts: [fail]
  unmet: {check: withdrawal, load: point, capacity: 700}
  met: {check: withdrawal, load: wind, capacity: 1121}
  working: 305 lb/in x 0.7 wet x 3.28 in of thread, and 1.6 times that.

- case: The windscreen's report gives a load duration for wind alone, so its lags take guard loads at 1.0.
  job: {system: crl-aws, code: IBC 2018, height: 42, length: 20, glass: 7/16, post_spacing: 48, wind_pressure: 20, substrate: wood,
        wood_species: DF, weather: protected, mount: surface, anchor: lag, lag_length: 6}
  verdicts: [fail]
  unmet: {check: withdrawal, load: point, demand: 1167, capacity: 1001}
  working: 8,400 in-lb on a block of 360 x 5 lb/in has a lever of 3.60 in. The lag has 3.28 in of thread at 305 lb/in.

- case: A glass rail's 4 in lags at 12 in do not carry 50 plf on a dry wood fascia.
  job: {system: crl-grs, code: IBC 2012, occupancy: B, height: 42, length: 20, glass: 1/2, shoe: B5S, wind_pressure: 15, substrate: wood,
        wood_species: DF, weather: protected, mount: fascia, anchor_spacing: 12, lag_length: 4}
  verdicts: [fail]
  unmet: {check: withdrawal, load: line, capacity: 1101}
  working: 378 lb/in x 1.33 x 2.19 in of thread.

- case: Longer lags carry it.
  job: {system: crl-grs, code: IBC 2012, occupancy: B, height: 42, length: 20, glass: 1/2, shoe: B5S, wind_pressure: 15, substrate: wood,
        wood_species: DF, weather: protected, mount: fascia, anchor_spacing: 12, lag_length: 6}
  verdicts: [pass]
  met: {check: withdrawal, load: line, capacity: 1604}

- case: Half-inch lags in the end grain of Douglas fir need 4.6 in of thread for 1,313 lb, so an 8 in lag is too short (Eng-Tips 251646).
  job: {system: pipe-guardrail, code: IBC 2012, equipment_access: true, height: 42, length: 30, post_spacing: 60, material: A53 B, post: 2 sch 40,
        mount: surface, substrate: wood, wood_species: Douglas fir, weather: interior, end_grain: true, decking_thickness: 0,
        anchor: 1/2" x 8" lag screw}
  verdicts: [fail]
  unmet: {check: withdrawal, load: line, capacity: 1188}
  working: 378 x 0.75 lb/in on 4.19 in of thread.

- case: A 10 in lag holds in that end grain.
  job: {system: pipe-guardrail, code: IBC 2012, equipment_access: true, height: 42, length: 30, post_spacing: 54, material: A53 B, post: 2 sch 40,
        mount: surface, substrate: wood, wood_species: Douglas fir, weather: interior, end_grain: true, decking_thickness: 0,
        anchor: 1/2" x 10" lag screw}
  verdicts: [pass, review]
  met: {check: withdrawal, load: line, capacity: 1472}

- case: A deck guard under the 2021 residential code may not be lagged into end grain.
  job: {system: fhc-ar, code: IRC 2021, height: 36, infill: glass, glass: 7/16 laminated, top_rail: X1, post_spacing: 48, wind_pressure: 20,
        substrate: wood, wood_species: DF, mount: surface, lag_length: 8, lag_thread: full, end_grain: true}
  verdicts: [fail]
  unmet: {check: deck_end_grain}

- case: A lag's thread counts only as far as the wood goes.
  job: {system: fhc-ar, code: IRC 2021, height: 36, infill: glass, glass: 7/16 laminated, top_rail: X1, post_spacing: 48, wind_pressure: 20,
        substrate: wood, wood_species: DF, mount: fascia, lag_length: 6, lag_thread: full, blocking_thickness: 1.5}
  verdicts: [fail]
  unmet: {check: withdrawal, load: point, capacity: 512}
  working: 305 lb/in x 1.6 x 0.7 x 1.5 in.

- case: A post twists a 2x block that runs between the joists.
  job: {system: feeney-designrail, code: IBC 2009, height: 42, glass: 3/8, top_rail: "100", occupancy: R-3, post_spacing: 48, wind_pressure: 20,
        substrate: wood, wood_species: DF, mount: surface, anchor: bolt, blocking_thickness: 1.5}
  verdicts: [review, fail]
  unmet: {check: torsion}

- case: One lag through a post cannot hold 50 plf at 6 ft, however long it is.
  job: {system: fhc-ar, code: IBC 2021, occupancy: B, height: 42, infill: glass, glass: 7/16 laminated, top_rail: X1, post_spacing: 72,
        wind_pressure: 20, substrate: wood, wood_species: DF, mount: direct_fascia, lag_length: 7, lag_thread: full}
  verdicts: [fail]
  unmet: {check: steel, capacity: 1655}

- case: Cables twist an end plate whose bolts are all near the top of a deep rim, and split it.
  job: &end_plate
    {system: fabricated-metal, code: IBC 2021, height: 42, length: 20, weather: interior, substrate: wood, wood_species: DF,
     joist_size: 2x12, held_end: true, mount: fascia, infill: cable, material: carbon steel, post: HSS 2x2x1/8, end_post: HSS 2x2x1/4,
     top_rail: HSS 1-1/2x1-1/2x1/8, cable: 1/8 1x19, cable_supports: 2, cable_spacing: 3, cable_tension: 130, anchor: 5/8 through bolt,
     plate_width: 10, end_plate_width: 20, post_spacing: 60, row_spacing: 3}
  verdicts: [review]
  unmet: {check: splitting, demand: 1030, capacity: 426, within: 0.04}
  working: >-
    43.3 lb/in on a propped 46 in post gives 11,620 in-lb and 1,250 lb, so 18,490 in-lb about the bolts. With 333 in2 of polar moment,
    the two on one side take 1,000 lb, and about 30 lb of weight. NDS 3.4.3.3 allows 2/3 x 0.9 x 180 x 3 x 5.5 x (5.5 / 11.25)^2.

- case: The same bolts, spread over the depth of the rim, do not split it.
  job: {<<: *end_plate, row_spacing: 6.25}
  verdicts: [pass]
  met: {check: splitting, capacity: 1715}
  working: 2/3 x 0.9 x 180 x 3 x 8.75 x (8.75 / 11.25)^2.

- case: A push along a short run with free ends twists a narrow plate, and splits a thin rim.
  job: &short_run
    {system: fabricated-metal, code: IBC 2021, height: 42, length: 4, weather: interior, substrate: wood, wood_species: DF,
     joist_size: 2x8, blocking_thickness: 1.5, end_distance: 4, mount: fascia, infill: picket, material: carbon steel, post: HSS 2x2x1/8,
     top_rail: HSS 1-1/2x1-1/2x1/8, picket: bar 1/2x1/2, anchor: 1/2 through bolt, plate_width: 5, post_spacing: 48}
  verdicts: [review]
  unmet: {check: splitting_along, demand: 740, capacity: 496, within: 0.04}
  working: Worked by a second model from NDS 3.4.3.3, with each of the two posts taking 100 lb.

- case: A rim twice as thick does not split.
  job: {<<: *short_run, blocking_thickness: 3}
  verdicts: [pass]
  met: {check: splitting_along, capacity: 992}
