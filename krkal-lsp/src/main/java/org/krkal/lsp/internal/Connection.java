package org.krkal.lsp.internal;

import com.google.common.base.Throwables;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/** Carries messages to the {@link Server}, as far as the protocol's life cycle allows them. */
public final class Connection implements Endpoint {
  private static final String INITIALIZE = "initialize";

  private enum Stage {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private final Session session;
  private final Server server;
  private final Endpoint services;
  private final Map<String, JsonRpcMethod> methods =
      ServiceEndpoints.getSupportedMethods(LanguageServer.class);

  /** Only the thread that reads messages uses this. */
  private Stage stage = Stage.NEW;

  /** A connection to a server that works in {@code session}. */
  public Connection(Session session) {
    this.session = session;
    this.server = new Server(session);
    this.services = ServiceEndpoints.toEndpoint(server);
  }

  /** Serves until {@code exit} or the end of {@code in}, and gives the exit status. */
  public int serve(InputStream in, OutputStream out) {
    Map<String, JsonRpcMethod> bothWays = new HashMap<>(methods);
    bothWays.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    MessageJsonHandler json = new MessageJsonHandler(bothWays);
    StreamMessageConsumer sender = new StreamMessageConsumer(out, json);
    RemoteEndpoint editor = new RemoteEndpoint(sender, this);
    json.setMethodProvider(editor);
    session.connect(ServiceEndpoints.toServiceObject(editor, LanguageClient.class));
    StreamMessageProducer messages =
        new StreamMessageProducer(in, json, editor) {
          @Override
          protected void fireError(Throwable fault) {
            ResponseMessage response = new ResponseMessage();
            response.setError(
                new ResponseError(
                    ResponseErrorCode.ParseError,
                    "the message cannot be read: " + Throwables.getRootCause(fault).getMessage(),
                    null));
            sender.consume(response);
          }
        };
    Thread reader = new Thread(() -> read(messages, editor), "krkalc-lsp-reader");
    reader.setDaemon(true);
    reader.start();
    return server.exitStatus().join();
  }

  private void read(StreamMessageProducer messages, RemoteEndpoint editor) {
    try {
      messages.listen(editor);
    } finally {
      server.exit();
    }
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    if (stage == Stage.SHUT_DOWN) {
      return refuse(ResponseErrorCode.InvalidRequest, "the server has shut down");
    }
    if (stage == Stage.NEW && !method.equals(INITIALIZE)) {
      return refuse(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
    }
    if (stage == Stage.RUNNING && method.equals(INITIALIZE)) {
      return refuse(ResponseErrorCode.InvalidRequest, "the server is already initialized");
    }
    if (!methods.containsKey(method) || methods.get(method).isNotification()) {
      return CompletableFuture.failedFuture(unknown(method));
    }
    try {
      CompletableFuture<?> answer = services.request(method, params);
      stage = method.equals("shutdown") ? Stage.SHUT_DOWN : Stage.RUNNING;
      return withPlainFailure(answer, method, params);
    } catch (RuntimeException fault) {
      // This is how the library's interfaces answer what a server does not override.
      boolean isUnknown = Throwables.getRootCause(fault) instanceof UnsupportedOperationException;
      return CompletableFuture.failedFuture(
          isUnknown ? unknown(method) : explain(fault, method, params));
    }
  }

  @Override
  public void notify(String method, @Nullable Object params) {
    if (method.equals("exit")) {
      server.exit();
    } else if (stage == Stage.RUNNING
        && methods.containsKey(method)
        && methods.get(method).isNotification()) {
      try {
        services.notify(method, params);
      } catch (RuntimeException fault) {
        if (!(Throwables.getRootCause(fault) instanceof UnsupportedOperationException)) {
          session.log(explain(fault, method, params).getResponseError().getMessage());
        }
      }
    }
  }

  private CompletableFuture<?> withPlainFailure(
      CompletableFuture<?> answer, String method, @Nullable Object params) {
    CompletableFuture<?> plain =
        answer.exceptionally(
            fault -> {
              throw explain(fault, method, params);
            });
    // A request that the editor cancels need not be worked on.
    var unused = plain.whenComplete((result, fault) -> answer.cancel(false));
    return plain;
  }

  /** Parameters are checked only after a failure, since editors leave out what is not needed. */
  private ResponseErrorException explain(Throwable fault, String method, @Nullable Object params) {
    Throwable cause = Throwables.getRootCause(fault);
    if (cause instanceof ResponseErrorException deliberate) {
      return deliberate;
    }
    return params != null && isComplete(method, params)
        ? error(ResponseErrorCode.InternalError, "krkalc: internal error: " + cause)
        : error(ResponseErrorCode.InvalidParams, "`" + method + "` lacks a required parameter");
  }

  private static boolean isComplete(String method, Object params) {
    NotificationMessage message = new NotificationMessage();
    message.setMethod(method);
    message.setParams(params);
    try {
      new ReflectiveMessageValidator().consume(message);
      return true;
    } catch (MessageIssueException incomplete) {
      return false;
    }
  }

  private static ResponseErrorException unknown(String method) {
    return error(ResponseErrorCode.MethodNotFound, "krkalc does not answer `" + method + "`");
  }

  private static CompletableFuture<?> refuse(ResponseErrorCode code, String reason) {
    return CompletableFuture.failedFuture(error(code, reason));
  }

  private static ResponseErrorException error(ResponseErrorCode code, String reason) {
    return new ResponseErrorException(new ResponseError(code, reason, null));
  }
}
