- name: edges are inside, and a position off the globe fails
  tables:
    t:
      columns: { lat: float, lon: float }
      rows:
        - [0, 0]
        - [0, 3]
        - ["0.1", "0.1"]
        - ["1.5", "2.5"]
        - [1, 1]
        - [2, 1]
        - [90, 180]
        - ["90.00000001", 1]
        - [10, "-179.5"]
        - [null, 181]
  rules: |
    checks:
      - latitude: lat
      - longitude: lon
      - not_null_island: {latitude: lat, longitude: lon}
      - within_bbox: {latitude: lat, longitude: lon, south: 0, west: 0.1, north: 2, east: 3}
      - within_bbox: {latitude: lat, longitude: lon, south: 0, west: 170, north: 90, east: -170}
      - within_radius: {latitude: lat, longitude: lon, center_latitude: 0, center_longitude: 0, radius: 333.6km}
      - within_radius: {latitude: lat, longitude: lon, center_latitude: 0, center_longitude: 0, radius: 333.5km}
      - within_radius: {latitude: lat, longitude: lon, center_latitude: 10, center_longitude: 179.5, radius: 110km}
      - within_polygon: {latitude: lat, longitude: lon, polygon: "POLYGON((0 0, 4 0, 4 4, 0 0), (2 1, 3 1, 3 2, 2 1.5, 2 1))"}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 1 }
      - { failing_rows: 1 }
      - { failing_rows: 2 }
      - { failing_rows: 4 }
      - { failing_rows: 7 }
      - { failing_rows: 3 }
      - { failing_rows: 4 }
      - { failing_rows: 8 }
      - { failing_rows: 5 }

- name: well-known text
  tables:
    t:
      columns: { k: text, good: text, bad: text }
      rows:
        - ["wkt", "POINT (1 2)", "POINT(1)"]
        - ["wkt", "point z(1 2 -3e1)", "POINT(1, 2)"]
        - ["wkt", "POINT EMPTY", "POINT Z (1 2)"]
        - ["wkt", "LINESTRING(0 0, 1.5 .5)", "LINESTRING(0 0)"]
        - ["wkt", "MULTIPOINT(1 2, 3 4)", "LINESTRING(0 0, 1 1 1)"]
        - ["wkt", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), EMPTY)", "POLYGON((0 0, 1 1, 0 0))"]
        - ["wkt", "GEOMETRYCOLLECTION(POINT(1 2), GEOMETRYCOLLECTION EMPTY)", "POINT(1 2"]
        - ["wkt", null, "POINT(# #)"]
        - ["wkt", null, "POINT(1 2) POINT(1 2)"]
        - ["wkt", null, "@"]
  rules: |
    checks:
      - valid_wkt: {columns: [good, bad], filter: k = 'wkt'}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 0 }
      - { failing_rows: 10 }
