# A daily dataset with some years of prices. Stocks are optional: delete that line if you have none.
# published_after_days is how long after its date a stock figure comes out.
