FROM python:3.11-slim

COPY . /tmp/source
RUN pip install --no-cache-dir -c /tmp/source/constraints.txt /tmp/source \
    && rm -rf /tmp/source \
    && useradd --create-home --uid 10001 shockwell

USER shockwell
WORKDIR /home/shockwell
ENV NUMBA_CACHE_DIR=/home/shockwell/.cache/numba
# Compiles the main samplers now, so that a new container's first run does not wait for them.
RUN shockwell demo --out /tmp/demo && rm -rf /tmp/demo

EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s \
    CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]
ENTRYPOINT ["shockwell"]
CMD ["serve", "--host", "0.0.0.0"]
