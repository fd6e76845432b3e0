/* Usage: peer FILE decode|encode MILLISECONDS. Prints the nanoseconds for one of FILE's messages. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "TCMessage.h"

enum { MAX_MESSAGES = 8192, MAX_BYTES = 768, MAX_COMPONENTS = 8 };

/* The type of what a component carries. Some have an OCTET STRING, at `offset`, that holds BER of the type `inner`. */
typedef struct { asn_TYPE_descriptor_t *type, *inner; size_t offset; } Payload;

/* ARGUMENTS, RESULTS and PARAMETERS, by code. */
#include "payloads.h"

typedef struct { uint8_t bytes[MAX_BYTES]; size_t size; } Bytes;
typedef struct { asn_TYPE_descriptor_t *type; void *value; } Value;
typedef struct { ANY_t *any; Value value; OCTET_STRING_t *string; Value inner; } Carried;
typedef struct { TCMessage_t *tcap; int count; Carried carried[MAX_COMPONENTS]; } Message;

static Bytes input[MAX_MESSAGES];
static Message decoded[MAX_MESSAGES];

static void require(int holds, const char *what) {
  if (holds) return;
  fprintf(stderr, "%s\n", what);
  exit(1);
}

static Value decode_as(asn_TYPE_descriptor_t *type, const uint8_t *bytes, size_t size) {
  Value result = {type, NULL};
  require(ber_decode(NULL, type, &result.value, bytes, size).code == RC_OK, type->name);
  return result;
}

static void decode_carried(Message *message, ANY_t *any, const Payload *payload) {
  if (!any) return;
  require(payload->type && message->count < MAX_COMPONENTS, "a component has no type or no room");
  Carried *carried = &message->carried[message->count++];
  carried->any = any;
  carried->value = decode_as(payload->type, any->buf, any->size);
  carried->string = payload->inner ? (OCTET_STRING_t *)((char *)carried->value.value + payload->offset) : NULL;
  if (carried->string) carried->inner = decode_as(payload->inner, carried->string->buf, carried->string->size);
}

static void decode(const Bytes *from, Message *message) {
  message->count = 0;
  message->tcap = decode_as(&asn_DEF_TCMessage, from->bytes, from->size).value;
  if (!message->tcap->choice.begin.components) return;
  for (int i = 0; i < message->tcap->choice.begin.components->list.count; i++) {
    Component_t *component = message->tcap->choice.begin.components->list.array[i];
    Invoke_t *invoke = &component->choice.invoke;
    ReturnResult_t *result = &component->choice.returnResultLast;
    ReturnError_t *error = &component->choice.returnError;
    if (component->present == Component_PR_invoke)
      decode_carried(message, invoke->argument, &ARGUMENTS[invoke->opcode.choice.local]);
    else if (component->present == Component_PR_returnResultLast && result->outcome)
      decode_carried(message, result->outcome->result, &RESULTS[result->outcome->opcode.choice.local]);
    else if (component->present == Component_PR_returnError)
      decode_carried(message, error->parameter, &PARAMETERS[error->errorCode.choice.local]);
  }
}

static void release(Message *message) {
  for (Carried *carried = message->carried; carried < message->carried + message->count; carried++) {
    if (carried->string) ASN_STRUCT_FREE(*carried->inner.type, carried->inner.value);
    ASN_STRUCT_FREE(*carried->value.type, carried->value.value);
  }
  ASN_STRUCT_FREE(asn_DEF_TCMessage, message->tcap);
}

/* Each inner layer is written over its old bytes, which spares the peer any allocation. */
static size_t encode_as(Value value, uint8_t *into, size_t room) {
  asn_enc_rval_t result = der_encode_to_buffer(value.type, value.value, into, room);
  require(result.encoded > 0, value.type->name);
  return result.encoded;
}

static void encode(Message *message, Bytes *to) {
  for (Carried *carried = message->carried; carried < message->carried + message->count; carried++) {
    if (carried->string) carried->string->size = encode_as(carried->inner, carried->string->buf, MAX_BYTES);
    carried->any->size = encode_as(carried->value, carried->any->buf, MAX_BYTES);
  }
  to->size = encode_as((Value){&asn_DEF_TCMessage, message->tcap}, to->bytes, MAX_BYTES);
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e9 + now.tv_nsec;
}

int main(int argc, char **argv) {
  require(argc == 4, "usage: peer FILE decode|encode MILLISECONDS");
  FILE *file = fopen(argv[1], "r");
  char line[2 * MAX_BYTES + 2];
  int count = 0;
  Bytes output;
  for (; count < MAX_MESSAGES && fgets(line, sizeof line, file); count++) {
    Bytes *in = &input[count];
    Message *message = &decoded[count], again;
    while (sscanf(line + 2 * in->size, "%2hhx", &in->bytes[in->size]) == 1) in->size++;
    decode(in, message);
    for (Carried *carried = message->carried; carried < message->carried + message->count; carried++) {
      carried->any->buf = realloc(carried->any->buf, MAX_BYTES);
      if (carried->string) carried->string->buf = realloc(carried->string->buf, MAX_BYTES);
    }
    encode(message, &output);
    /* asn1c writes a field whose default is 0 even where the message left it out. */
    if (output.size > in->size) decode(&output, &again);
    else require(output.size == in->size && !memcmp(output.bytes, in->bytes, in->size), "a message did not encode back");
  }

  int decoding = !strcmp(argv[2], "decode");
  double done = 0, start = nanoseconds(), spent;
  do {
    for (int i = 0; i < count; i++) {
      Message message;
      if (decoding) decode(&input[i], &message), release(&message);
      else encode(&decoded[i], &output);
    }
    done += count;
  } while ((spent = nanoseconds() - start) < atof(argv[3]) * 1e6);
  printf("%f\n", spent / done);
}
