%% Arguments: MODULE FILE. Compiles MODULE.asn, and prints the hex of each {Type, Value} in FILE.
-module(judge).
-export([main/1]).

main([Name, File]) ->
  ok = asn1ct:compile(Name ++ ".asn", [ber, maps, noobj]),
  Unoptimised = [binary, no_copt, no_ssa_opt, no_bool_opt, no_share_opt, no_bsm_opt, no_postopt],
  {ok, Module, Code} = compile:file(Name, Unoptimised),
  {module, Module} = code:load_binary(Module, Name, Code),
  {ok, Samples} = file:consult(File),
  [io:format("~s~n", [binary:encode_hex(encode(Module, Type, Value))]) || {Type, Value} <- Samples].

encode(Module, Type, Value) ->
  case Module:encode(Type, filled(Module, Value)) of
    {ok, Bytes} -> Bytes;
    Error -> io:format(standard_error, "~s: ~P~n", [Type, Error, 20]), halt(1)
  end.

%% Erlang takes an OCTET STRING that holds BER as its bytes.
filled(Module, {'$containing', Type, Value}) -> encode(Module, Type, Value);
filled(Module, {Name, Value}) -> {Name, filled(Module, Value)};
filled(Module, List) when is_list(List) -> [filled(Module, Item) || Item <- List];
filled(Module, Map) when is_map(Map) -> maps:map(fun(_, Item) -> filled(Module, Item) end, Map);
filled(_, Other) -> Other.
