"""A model's run is judged as it ends, so the code is with the runs."""

from service.runs._judging import judge as judge
