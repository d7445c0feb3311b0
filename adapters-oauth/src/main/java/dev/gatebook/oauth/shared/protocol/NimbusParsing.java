package dev.gatebook.oauth.shared.protocol;

import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import dev.gatebook.domain.shared.value.Refusal;

/** Runs Nimbus's parsers, which signal bad input with checked and unchecked exceptions alike. */
public final class NimbusParsing {
    private NimbusParsing() {}

    @FunctionalInterface
    public interface Parser<T> {
        T parse() throws ParseException;
    }

    public static <T> T parse(Parser<T> parser) {
        try {
            return parser.parse();
        } catch (ParseException failure) {
            ErrorObject error = failure.getErrorObject();
            throw Refusal.malformed(error == null ? "invalid_request" : error.getCode(), failure.getMessage() + ".");
        } catch (IllegalArgumentException failure) {
            throw Parameters.invalid(failure.getMessage() + ".");
        } catch (RuntimeException failure) {
            throw Parameters.invalid("A parameter is malformed.");
        }
    }
}
