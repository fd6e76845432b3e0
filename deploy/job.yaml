# One load, shared by three pods. docs/deploying.md says how to start it and collect the results.
# The ConfigMap `capwire` gives TARGET, RATE, DURATION and START_AT.
apiVersion: batch/v1
kind: Job
metadata:
  name: capwire
spec:
  completionMode: Indexed
  # These two and SHARDS must be equal.
  completions: 3
  parallelism: 3
  # A shard that misses a threshold is not run again, and does not stop the others (Kubernetes 1.29 or later).
  backoffLimitPerIndex: 0
  template:
    metadata:
      labels:
        app: capwire
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app: capwire
      containers:
        - name: capwire
          image: registry.example/capwire:0.1.0
          # Each shard has a point code and a global title of its own, so that an STP can route its answers.
          # The log holds only the result. The summary, or the error, is the pod's termination message.
          command:
            - sh
            - -c
            - >-
              exec capwire load prepaid
              --target "$TARGET" --opc "$((101 + SHARD))" --local-gt "$((447700900011 + SHARD))" --workers 1
              --rate "$RATE" --duration "$DURATION" --speed max
              --shard "$SHARD/$SHARDS" --start-at "$START_AT"
              --quiet --json - 2>/dev/termination-log
          envFrom:
            - configMapRef:
                name: capwire
          env:
            - name: SHARDS
              value: "3"
            - name: SHARD
              valueFrom:
                fieldRef:
                  fieldPath: metadata.annotations['batch.kubernetes.io/job-completion-index']
          # No limit on CPU: throttling would show as lag.
          resources:
            requests:
              cpu: "1"
              memory: 512Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
