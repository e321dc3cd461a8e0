module consumer {
  requires io.confl;

  opens consumer to
      com.fasterxml.jackson.databind;

  uses com.fasterxml.jackson.core.JsonFactory;
}
