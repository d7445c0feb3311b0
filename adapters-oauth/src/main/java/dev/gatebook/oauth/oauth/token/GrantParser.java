package dev.gatebook.oauth.oauth.token;

import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.oauth.shared.protocol.Parameters;

/** Reads the form of one grant. It is paired with the {@link GrantHandler} that takes the same type of request. */
public interface GrantParser<R extends TokenRequest> {
    Class<R> requestType();

    /** Checks only the syntax, since the application is not authenticated yet. */
    R parse(Parameters form);
}
