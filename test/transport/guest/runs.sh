# Runs inside the guest, in a scratch folder: capwire processes on the kernel's SCTP, under a capture.
# The guest may be very slow, so each step waits for what it needs to see and never for a time.
set -eu
here=$(dirname "$0")
capwire=(node "$here/../../../bin/capwire.js")
within=()

await() {
  local deadline=$((SECONDS + 240))
  until "$@"; do
    if [ $SECONDS -gt $deadline ] || grep -s '^capwire:' ./*.log; then
      echo "never true: $*"; tail -n 20 ./*.log; exit 1
    fi
    sleep 0.3
  done
}

# Whether a log has so many lines that match.
says() { [ "$(grep -sc "$2" "$1")" -ge "${3:-1}" ]; }

# The calls completed so far by the command that has --prometheus 9100.
completed() {
  { printf 'GET /metrics HTTP/1.0\r\n\r\n' >&3; sed -n 's/^capwire_dialogues_total{state="completed"} //p' <&3; } \
    3<> /dev/tcp/127.0.0.1/9100
}
has_completed() { [ "$(completed)" -ge "$1" ]; }
await_calls() { await has_completed $(($(completed) + $1)); }

# Starts capwire, with its words in NAME.log and its result in NAME.json.
start() {
  local name=$1; shift
  : > "$name.log"
  "${within[@]}" "${capwire[@]}" "$@" --verbose --json "$name.json" > "$name.out" 2> "$name.log" &
}
finish() { wait "$2" && echo 0 > "$1.code" || echo $? > "$1.code"; }
stop() { kill -INT "$2"; finish "$@"; }

node "$here/trials.js" > trials.json

# A second host, reached by two paths.
mount -t tmpfs run /run
insmod /usr/lib/uml/modules/*/kernel/drivers/net/veth.ko
ip netns add far
ip netns exec far sh -c 'echo none > /proc/sys/net/sctp/cookie_hmac_alg'
for path in 1 2; do
  ip link add near$path type veth peer name far$path netns far
  ip address add 10.0.$path.1/24 dev near$path
  ip -n far address add 10.0.$path.2/24 dev far$path
  ip link set near$path up
  ip -n far link set far$path up
done

within=(ip netns exec far)
start direct-serve serve --listen sctp://10.0.1.2,10.0.2.2:2905 --workers 2 --timeout 200s; serve=$!
await says direct-serve.log 'istening on'

# Flat out, with the system calls counted.
within=(strace --follow-forks --seccomp-bpf --summary-only --output system-calls.txt
  --trace 'sendmmsg,recvmmsg,/^epoll_(ctl|p?wait)')
start counted load --target sctp://10.0.1.2:2905 --rate max --calls 3000 --speed max --timeout 200s
finish counted $!
within=()

: > capture.log
dumpcap -q -i any -f sctp -B 32 -w - > kernel.pcapng 2> capture.log & capture=$!
await says capture.log File:

# Two processes, multi-homed, with two workers each. The first path fails in mid-run.
endless=(--rate 10 --duration 30m --speed max --prometheus 9100)
start direct load --target sctp://10.0.1.2,10.0.2.2:2905 --bind 10.0.1.1,10.0.2.1 --workers 2 --sccp-max 140 \
  "${endless[@]}" --timeout 200s; load=$!
await says direct.log ': active' 2
await_calls 20
ip -n far link set far1 down
await_calls 40
stop direct $load
stop direct-serve $serve

# Two processes through an STP, which is restarted in mid-run.
stp() { osmo-stp -c "$here/${1:-stp}.cfg" >> osmo.txt 2>&1 & stp=$!; }
link=(--target sctp://127.0.0.1:2905 --link-wait 200s --ack-timeout 5s)
switch=(--bind 127.0.0.1:3001 --opc 1001 --dpc 1002)
stp
start stp-serve serve "${link[@]}" --bind 127.0.0.1:3002 --opc 1002 --dpc 1001 --routing-context 2 \
  --timeout 60s --drain 2s; serve=$!
await says stp-serve.log ': active'
start stp load "${link[@]}" "${switch[@]}" --routing-context 1 --heartbeat 3s "${endless[@]}" \
  --timeout 15s; load=$!
await says stp.log ': active'
await_calls 20
kill -KILL $stp; wait $stp || true
await says stp.log 'connection refused'
stp
await says stp.log ': active' 2
await says stp-serve.log ': active' 2
completed > completed-before.txt
await_calls 40
stop stp $load

start registered load "${link[@]}" --bind 127.0.0.1:3003 --opc 1003 --dpc 1002 --register --route-on ssn \
  --calls 10 --speed max --timeout 200s
finish registered $!
stop stp-serve $serve
start refused load --target sctp://127.0.0.1:2905 --ack-timeout 60s "${switch[@]}" --routing-context 7 --calls 1
finish refused $!

sleep 1
kill -INT $capture; wait $capture

# The STP as an ASP that connects to serve. It asks to become active only after a Notify.
kill -KILL $stp; wait $stp || true
start gateway serve --listen sctp://127.0.0.1:2910 --workers 1 --timeout 200s; serve=$!
await says gateway.log 'istening on'
LD_PRELOAD=$PWD/layer-manager.so stp stp-as-client
await says gateway.log ': active'
start through-asp load "${link[@]}" "${switch[@]}" --routing-context 1 --calls 10 --speed max --timeout 200s
finish through-asp $!
stop gateway $serve
