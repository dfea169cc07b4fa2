"""The usual script: pandas reads the file with its dates, and SciPy fits one Weibull."""
import sys

import pandas
from scipy.stats import weibull_min

table = pandas.read_csv(sys.argv[1], parse_dates=["timestamp"])
speeds = table["wind_speed"].to_numpy()
shape, _, scale = weibull_min.fit(speeds[speeds > 0], floc=0)
print(shape, scale)
