package dev.gatebook.example.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.id.Identifier;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.gatebook.example.signin.OpenIdClient.Attempt;
import dev.gatebook.example.signin.OpenIdClient.SignedIn;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The app's routes. Tokens stay on the server; the browser holds only random ids. */
public final class SignInApp implements HttpHandler {
    private static final String ATTEMPT_COOKIE = "example_attempt";
    private static final String SESSION_COOKIE = "example_session";

    private final OpenIdClient client;
    private final Map<String, Attempt> attempts = new HashMap<>();
    private final Map<String, Session> sessions = new HashMap<>();

    record Session(SignedIn signedIn, int refreshes) {}

    public SignInApp(OpenIdClient client) {
        this.client = client;
    }

    /** One request at a time, so that a double click cannot spend a refresh token twice. */
    @Override
    public synchronized void handle(HttpExchange exchange) throws IOException {
        try {
            switch (exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath()) {
                case "GET /" -> home(exchange);
                case "GET /sign-in" -> signIn(exchange);
                case "GET /callback" -> callback(exchange);
                case "POST /refresh" -> refresh(exchange);
                default -> show(exchange, 404, Pages.problem("There is no such page."));
            }
        } catch (GeneralException refused) {
            show(exchange, 400, Pages.problem(refused.getMessage()));
        } catch (IOException unreachable) {
            show(exchange, 502, Pages.problem("Gatebook did not answer: " + unreachable.getMessage()));
        } finally {
            exchange.close();
        }
    }

    private void home(HttpExchange exchange) throws IOException {
        Session session = sessions.get(cookie(exchange, SESSION_COOKIE));
        show(exchange, 200, session == null ? Pages.welcome() : Pages.profile(session));
    }

    private void signIn(HttpExchange exchange) throws IOException {
        Attempt attempt = Attempt.random();
        attempts.put(newCookie(exchange, ATTEMPT_COOKIE), attempt);
        redirect(exchange, client.begin(attempt).toString());
    }

    private void callback(HttpExchange exchange) throws GeneralException, IOException {
        Attempt attempt = attempts.remove(cookie(exchange, ATTEMPT_COOKIE));
        if (attempt == null) {
            throw new GeneralException("No sign-in is under way in this browser.");
        }
        SignedIn signedIn = client.finish(attempt, exchange.getRequestURI());
        sessions.put(newCookie(exchange, SESSION_COOKIE), new Session(signedIn, 0));
        redirect(exchange, "/");
    }

    /** The session is taken out first: after a failure its refresh token may be spent. */
    private void refresh(HttpExchange exchange) throws GeneralException, IOException {
        String id = cookie(exchange, SESSION_COOKIE);
        Session session = sessions.remove(id);
        if (session != null) {
            sessions.put(id, new Session(client.refresh(session.signedIn()), session.refreshes() + 1));
        }
        redirect(exchange, "/");
    }

    /** With SameSite=Lax the cookie comes along on the way back from Gatebook, but not on another site's POST. */
    private static String newCookie(HttpExchange exchange, String name) {
        String id = new Identifier().getValue();
        exchange.getResponseHeaders().add("Set-Cookie", name + "=" + id + "; Path=/; HttpOnly; SameSite=Lax");
        return id;
    }

    private static String cookie(HttpExchange exchange, String name) {
        return exchange.getRequestHeaders().getOrDefault("Cookie", List.of()).stream()
                .flatMap(header -> Arrays.stream(header.split("; *")))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> pair.substring(name.length() + 1))
                .findFirst()
                .orElse("");
    }

    private static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().set("Location", location);
        exchange.sendResponseHeaders(303, -1);
    }

    private static void show(HttpExchange exchange, int status, String page) throws IOException {
        byte[] body = page.getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
