days: [monday.json, tuesday.json]
seeds: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
iterations: 500
settings:
  - name: plain
  - name: with a plugin
    plugins: jars
