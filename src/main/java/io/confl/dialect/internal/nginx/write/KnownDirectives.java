package io.confl.dialect.internal.nginx.write;

import java.util.List;
import java.util.Set;

/**
 * What nginx's own directives take. Several texts read back as one value, and this picks the one
 * that nginx accepts.
 */
final class KnownDirectives {
  private static final Set<String> LABELLED =
      words("location upstream if limit_except map geo split_clients charset_map match");
  private static final Set<String> UNLABELLED = words("events http stream mail server types");
  private static final Set<String> TABLES = words("map geo split_clients charset_map types");

  private static final Set<String> TABLE_ONE_ARGUMENT = words("delete include proxy");

  private static final Set<String> NO_ARGUMENT =
      words(
          """
          break empty_gif flv hostnames internal ip_hash least_conn mp4 ntlm proxy_recursive random
          ranges stub_status volatile""");

  /** The modules that talk to a backend share the rest of their directives' names. */
  private static final List<String> BACKENDS =
      List.of("proxy_", "fastcgi_", "uwsgi_", "scgi_", "grpc_", "memcached_");

  private static final Set<String> BACKEND_SWITCHES =
      words(
          """
          buffering cache_background_update cache_convert_head cache_lock cache_revalidate
          force_ranges half_close ignore_client_abort intercept_errors keep_conn next_upstream
          pass_error_message pass_request_body pass_request_headers pass_trailers protocol
          request_buffering smtp_auth socket_keepalive ssl ssl_server_name ssl_session_reuse
          ssl_verify store""");

  private static final Set<String> SWITCHES =
      words(
          """
          absolute_redirect accept_mutex aio aio_write autoindex autoindex_exact_size
          autoindex_localtime brotli brotli_static chunked_transfer_encoding
          client_body_in_file_only client_body_in_single_buffer create_full_put_path daemon
          disable_symlinks etag geoip_proxy_recursive gunzip gzip gzip_no_buffer gzip_static
          gzip_vary http2 http2_push_preload http3 http3_hq ignore_invalid_headers
          image_filter_interlace image_filter_transparency limit_conn_dry_run limit_req_dry_run
          lingering_close log_not_found log_subrequest lua_check_client_abort lua_code_cache
          lua_http10_buffering lua_need_request_body lua_socket_log_errors
          lua_transform_underscores_in_response_headers lua_use_default_type master_process
          merge_slashes mirror_request_body mp4_start_key_frame msie_padding msie_refresh
          multi_accept open_file_cache_errors open_file_cache_events override_charset pcre_jit
          port_in_redirect quic_bpf quic_gso quic_retry random_index real_ip_recursive
          recursive_error_pages reset_timedout_connection rewrite_log sendfile
          server_name_in_redirect server_tokens ssi ssi_ignore_recycled_buffers ssi_last_modified
          ssi_silent_errors ssl ssl_certificate_compression ssl_early_data ssl_ocsp
          ssl_prefer_server_ciphers ssl_preread ssl_reject_handshake ssl_session_tickets
          ssl_stapling ssl_stapling_verify ssl_verify_client starttls sub_filter_last_modified
          sub_filter_once tcp_nodelay tcp_nopush underscores_in_headers
          uninitialized_variable_warn userid xclient xslt_last_modified""");

  private static final Set<String> ONE_ARGUMENT =
      words(
          """
          allow debug_connection deny env geoip_proxy http2_push include js_path load_module
          mirror perl_modules perl_require set_real_ip_from ssl_certificate ssl_certificate_key
          ssl_session_ticket_key""");
  private static final Set<String> BACKEND_ONE_ARGUMENT =
      words("catch_stderr hide_header pass_header");
  private static final Set<String> NAME_AND_VALUE =
      words(
          """
          add_header add_trailer auth_http_header auth_request_set error_page js_set limit_conn
          log_format lua_shared_dict perl_set rewrite set ssl_conf_command sub_filter xslt_param
          xslt_string_param""");
  private static final Set<String> BACKEND_NAME_AND_VALUE =
      words(
          """
          cache_valid cookie_domain cookie_flags cookie_path param redirect set_header
          ssl_conf_command""");
  private static final Set<String> SERVER_FLAGS = words("backup down drain resolve");

  private KnownDirectives() {}

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }

  static boolean isLabelled(String name) {
    return LABELLED.contains(name);
  }

  static boolean isBlock(String name) {
    return LABELLED.contains(name) || UNLABELLED.contains(name);
  }

  /** Whether the names in this block are data, not directives. */
  static boolean isTable(String name) {
    return TABLES.contains(name);
  }

  static boolean takesNothing(String name) {
    return NO_ARGUMENT.contains(name);
  }

  /** Whether a directive takes {@code on} or {@code off}. */
  static boolean isSwitch(String name) {
    return SWITCHES.contains(name) || BACKEND_SWITCHES.contains(afterBackend(name));
  }

  /** Whether a directive's first argument names what the others set. */
  static boolean takesNameAndValue(String name) {
    return NAME_AND_VALUE.contains(name) || BACKEND_NAME_AND_VALUE.contains(afterBackend(name));
  }

  private static String afterBackend(String name) {
    for (String backend : BACKENDS) {
      if (name.startsWith(backend)) {
        return name.substring(backend.length());
      }
    }
    return "";
  }

  /** Whether a name in a table is a directive of one argument, not an entry. */
  static boolean repeatsInTable(String name) {
    return TABLE_ONE_ARGUMENT.contains(name);
  }

  /** Whether each of these words is meant for a directive of its own. */
  static boolean repeats(String name, List<PendingValue> words) {
    List<String> later = words.stream().skip(1).map(word -> word.text).toList();
    return switch (name) {
      case "listen" -> later.stream().allMatch(KnownDirectives::isAddress);
      case "server" -> later.stream().noneMatch(w -> w.contains("=") || SERVER_FLAGS.contains(w));
      case "access_log", "error_log" -> later.stream().allMatch(KnownDirectives::isLog);
      case "limit_req" -> words.stream().allMatch(word -> word.text.startsWith("zone="));
      case "js_import" -> !later.contains("from");
      case "xslt_stylesheet" -> later.stream().noneMatch(word -> word.contains("="));
      default -> ONE_ARGUMENT.contains(name) || BACKEND_ONE_ARGUMENT.contains(afterBackend(name));
    };
  }

  private static boolean isAddress(String word) {
    return !word.contains("=")
        && (word.contains(":") || word.contains(".") || word.matches("[0-9-]+|\\*|localhost"));
  }

  private static boolean isLog(String word) {
    boolean isFile = (word.contains("/") || word.endsWith(".log")) && !word.contains("=");
    return isFile
        || word.equals("stderr")
        || word.startsWith("syslog:")
        || word.startsWith("memory:");
  }
}
