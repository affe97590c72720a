FROM python:3.11-slim

COPY . /tmp/source
RUN pip install --no-cache-dir -c /tmp/source/constraints.txt /tmp/source \
    && rm -rf /tmp/source \
    && groupadd --gid 10001 shockwell \
    && useradd --create-home --uid 10001 --gid 10001 shockwell

# By number, so that Kubernetes can check runAsNonRoot.
USER 10001:10001
WORKDIR /home/shockwell
ENV NUMBA_CACHE_DIR=/home/shockwell/.cache/numba
# As the user who runs it, since Numba passes over a cache that it cannot write. The code is for
# this processor: on another model, an idle worker compiles again.
RUN shockwell compile

EXPOSE 8000
# With no proxy, since Docker puts its client's HTTP_PROXY into every container.
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s \
    CMD ["python", "-c", "import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:8000/healthz')"]
ENTRYPOINT ["shockwell"]
CMD ["serve", "--host", "0.0.0.0"]
