package dev.gatebook.example.signin;

import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import dev.gatebook.example.signin.SignInApp.Session;
import java.util.Objects;

/** The app's HTML. Text from a user or from the provider goes through {@link #escape}. */
final class Pages {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <title>Example app</title>
            <link rel="icon" href="data:,">
            <style>
              body { max-width: 32rem; margin: 4rem auto; padding: 0 1rem; overflow-wrap: anywhere;
                     font: 1rem/1.5 system-ui, sans-serif; }
              dt { font-weight: 600; }
              dd { margin: 0 0 .75rem; }
              button { padding: .5rem 1rem; font: inherit; }
            </style>
            """;

    private Pages() {}

    static String welcome() {
        return page("<h1>Example app</h1><p><a href=\"/sign-in\">Sign in with Gatebook</a></p>");
    }

    static String profile(Session session) {
        UserInfo user = session.signedIn().user();
        String token = session.signedIn().tokens().getAccessToken().getValue();
        return page("""
                <h1>Hello, %s</h1>
                <dl>
                  <dt>Email</dt><dd id="email">%s</dd>
                  <dt>User id</dt><dd id="user">%s</dd>
                  <dt>Access token ends in</dt><dd id="token">%s</dd>
                  <dt>Refreshes</dt><dd id="refreshes">%d</dd>
                </dl>
                <form method="post" action="/refresh"><button>Refresh tokens</button></form>
                """.formatted(
                        escape(user.getName()),
                        escape(user.getEmailAddress()),
                        escape(user.getSubject().getValue()),
                        escape(token.substring(token.length() - 12)),
                        session.refreshes()));
    }

    static String problem(String message) {
        return page("<h1>That did not work</h1><p role=\"alert\">%s</p><p><a href=\"/\">Start again</a></p>"
                .formatted(escape(message)));
    }

    private static String page(String content) {
        return HEAD + "<main>" + content + "</main></html>";
    }

    private static String escape(String text) {
        return Objects.toString(text, "")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
