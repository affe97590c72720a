# Monthly levels for the US, not seasonally adjusted. Flows are in Bcf a day, and storage is the
# month's closing stock in Bcf: the equations add them up, so convert other units in the formulas.
# hdd and cdd are heating and cooling degree days, and need ten years before the sample starts.
