package dev.gatebook.bootstrap.web;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ServerWebInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Explains the failures of the web framework and the JSON parser, without repeating the values that were sent. */
final class Refusals {
    private Refusals() {}

    /** Empty when the failure is a fault of Gatebook's. */
    static Optional<Refusal> explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return Optional.of(refusal);
            }
            if (cause instanceof DataBufferLimitException) {
                return Optional.of(BodyLimitFilter.TOO_LARGE);
            }
            if (cause instanceof InvalidMediaTypeException) {
                return ofStatus(415);
            }
            if (cause instanceof JacksonException json && failure instanceof ServerWebInputException) {
                return Optional.of(ofJson(json));
            }
            if (cause instanceof TypeMismatchException mismatch) {
                return Optional.of(Refusal.invalid(
                        requireNonNullElse(mismatch.getPropertyName(), "A parameter"),
                        "has a value of the wrong type"));
            }
        }
        return failure instanceof ErrorResponse response
                ? ofStatus(response.getStatusCode().value())
                : Optional.empty();
    }

    static Optional<Refusal> ofStatus(int status) {
        return Optional.ofNullable(
                switch (status) {
                    case 400 -> Refusal.malformed("invalid_request", "The request is malformed or lacks its body.");
                    case 404 -> Refusal.notFound("not_found", "There is no such route.");
                    case 405 ->
                        new Refusal(
                                Refusal.Kind.METHOD_NOT_ALLOWED,
                                "method_not_allowed",
                                "This route does not take this method.");
                    case 406 ->
                        new Refusal(
                                Refusal.Kind.NOT_ACCEPTABLE,
                                "not_acceptable",
                                "This route cannot answer in a type that the Accept header lists.");
                    case 415 ->
                        new Refusal(
                                Refusal.Kind.UNSUPPORTED_TYPE,
                                "unsupported_media_type",
                                "This route does not take this Content-Type.");
                    default -> null;
                });
    }

    static Refusal ofJson(JacksonException failure) {
        String field = failure.getPath().stream()
                .map(JacksonException.Reference::getPropertyName)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("."));
        if (failure instanceof StreamConstraintsException || failure.getCause() instanceof StreamConstraintsException) {
            return Refusal.malformed(
                    "invalid_json",
                    "The JSON is nested more than " + WireJson.MAX_DEPTH + " deep, or has an overlong name or number.");
        }
        if (failure instanceof UnrecognizedPropertyException) {
            return Refusal.invalid("unknown_field", field, "is not a field of this request");
        }
        if (failure instanceof InputCoercionException) {
            return Refusal.invalid(field, "is out of range");
        }
        if (failure instanceof DatabindException) {
            return field.isEmpty()
                    ? Refusal.malformed("invalid_json", "The body must be one JSON object.")
                    : Refusal.invalid(field, "has a value of the wrong type");
        }
        TokenStreamLocation place = failure.getLocation();
        return Refusal.malformed(
                "invalid_json",
                "The body is not valid JSON, or repeats a field"
                        + (place == null
                                ? "."
                                : ", at line " + place.getLineNr() + ", column " + place.getColumnNr() + "."));
    }
}
