FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN CGO_ENABLED=0 go build -trimpath -ldflags='-s -w' -o /out/waermecheck ./cmd/waermecheck && mkdir /out/data

# The program needs no system around it, but Tesseract does.
# Run it with --stop-timeout 30: running requests get 20 seconds, and Docker's default is 10.
FROM debian:bookworm-slim
RUN apt-get update && apt-get install -y --no-install-recommends tesseract-ocr tesseract-ocr-deu && rm -rf /var/lib/apt/lists/*
COPY --from=build /out/waermecheck /waermecheck
COPY --from=build --chown=65532:65532 /out/data /data
USER 65532:65532
ENV WAERMECHECK_DB=/data/waermecheck.db WAERMECHECK_ADDR=0.0.0.0:8080 TMPDIR=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["/waermecheck"]
CMD ["serve"]
