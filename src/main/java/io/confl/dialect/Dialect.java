package io.confl.dialect;

/** A syntax that a factory reads and, unless it is read-only, writes. */
public enum Dialect {
  /** confl, and so also JSON. The default. */
  CONFL,
  /** nginx's own configuration files. */
  NGINX,
  /** libucl's language, as rspamd and FreeBSD's pkg use it. */
  UCL,
  /** The forge format. Read-only. */
  FORGE,
  /** The CFG format. Read-only. */
  CFG,
  /** The Conflag data language. Read-only. */
  CONFLAG,
  /** The configuration files of the NATS server. */
  NATS
}
