package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;

/**
 * All that changes with each token. It is one object of ints, shared by the grammar and the
 * shortcuts, because the shortcuts pay for every pointer that they follow or store.
 */
abstract class ScanState {
  // What comes next.
  static final int MEMBER = 0;
  static final int VALUE = 1;
  static final int ELEMENT = 2;
  static final int LABEL = 3;
  static final int ROOT = 4;
  static final int NOTHING = 5;

  // How to decode the span.
  static final int NAME = 0;
  static final int ASCII = 1;

  static final int BARE = 2;
  static final int QUOTED_ASCII = 3;
  static final int QUOTED_VERBATIM = 4;
  static final int QUOTED = 5;
  static final int BLOCK_STRING = 6;
  static final int DECODED = 7;

  int expected = ROOT;
  int start;
  int end;
  int form;

  /** The innermost level's key or label, and its index if it is an array. */
  String key = "";

  int index;
  int keyStart;
  boolean bareKey;
  boolean separated;

  /** Whether a value has ended and has not yet had its comma or semicolon. */
  boolean mayTerminate;

  /** Changes whenever the scan moves to a later line; it is not the line's number. */
  int line;

  final Event span(Event event, int from, int to) {
    start = from;
    end = to;
    return event;
  }

  final Event key(String name, int from, int to, boolean bare) {
    key = name;
    keyStart = from;
    bareKey = bare;
    form = NAME;
    expected = VALUE;
    return span(Event.KEY, from, to);
  }

  final Event scalar(Event type, int how, int from, int to) {
    form = how;
    return span(type, from, to);
  }

  final void endValue(boolean inArray) {
    mayTerminate = true;
    expected = inArray ? ELEMENT : MEMBER;
  }
}
