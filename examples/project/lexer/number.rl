# The source of number.dot: ragel -Vp -o number.dot number.rl
%%{
  machine number;
  main := '-'? ( '0' | [1-9] digit* ) ( '.' digit+ )?;
}%%
