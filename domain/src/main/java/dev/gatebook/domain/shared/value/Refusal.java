package dev.gatebook.domain.shared.value;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that Gatebook will not carry out. The message is safe to show to the caller. */
public final class Refusal extends RuntimeException {
    public static final String RETRY_AFTER = "retry_after";

    private static final long serialVersionUID = 1L;

    /** Why a request is refused, with the HTTP status that most surfaces give for it. */
    public enum Kind {
        MALFORMED(400),
        UNAUTHENTICATED(401),
        FORBIDDEN(403),
        NOT_FOUND(404),
        METHOD_NOT_ALLOWED(405),
        NOT_ACCEPTABLE(406),
        CONFLICT(409),
        GONE(410),
        TOO_LARGE(413),
        UNSUPPORTED_TYPE(415),
        INVALID(422),
        TOO_MANY(429),
        INTERNAL(500),
        UNAVAILABLE(503);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private final Kind kind;
    private final String code;
    private final @Nullable String field;
    private final transient Map<String, Object> carried;
    private final transient @Nullable Text text;

    public Refusal(Kind kind, String code, String message) {
        this(kind, code, message, null);
    }

    public Refusal(Kind kind, String code, String message, @Nullable String field) {
        this(kind, code, message, field, Map.of(), null);
    }

    private Refusal(
            Kind kind,
            String code,
            String message,
            @Nullable String field,
            Map<String, Object> carried,
            @Nullable Text text) {
        super(message, null, false, false);
        this.text = text;
        this.carried = carried;
        this.kind = kind;
        this.code = code;
        this.field = field;
    }

    /** The complaint completes a sentence that starts with the field's name. */
    public static Refusal invalid(String field, String complaint) {
        return invalid("validation_failed", field, complaint);
    }

    public static Refusal invalid(String code, String field, String complaint) {
        return new Refusal(Kind.INVALID, code, field + " " + complaint + ".", field);
    }

    /** For a field that is missing. */
    public static Refusal required(String field) {
        Text name = switch (field) {
            case "password" -> Text.of("refusal.field_password");
            case "email" -> Text.of("refusal.field_email");
            case "name" -> Text.of("refusal.field_name");
            case "code" -> Text.of("refusal.field_code");
            default -> Text.verbatim(field);
        };
        return invalid(field, "is required").shownAs(Text.of("refusal.required").with("field", name));
    }

    public static Refusal malformed(String code, String message) {
        return new Refusal(Kind.MALFORMED, code, message);
    }

    public static Refusal unauthenticated(String code, String message) {
        return new Refusal(Kind.UNAUTHENTICATED, code, message);
    }

    public static Refusal forbidden(String code, String message) {
        return new Refusal(Kind.FORBIDDEN, code, message);
    }

    public static Refusal notFound(String code, String message) {
        return new Refusal(Kind.NOT_FOUND, code, message);
    }

    public static Refusal conflict(String code, String message) {
        return new Refusal(Kind.CONFLICT, code, message);
    }

    public static Refusal unavailable(String message) {
        return new Refusal(Kind.UNAVAILABLE, "temporarily_unavailable", message);
    }

    public static Refusal tooMany(Duration wait, String reason) {
        long seconds = Math.max(1, wait.plusMillis(999).toSeconds());
        return new Refusal(Kind.TOO_MANY, "rate_limit_exceeded", "Too many requests. Please try again later. " + reason)
                .shownAs(Text.of("refusal.too_many").with("reason", reason))
                .carrying(RETRY_AFTER, Long.toString(seconds));
    }

    /** Whether the request may succeed as it is, later. Nobody knows whether it has had its effect. */
    public static boolean isOutage(Throwable failure) {
        return failure instanceof Refusal refusal && refusal.kind == Kind.UNAVAILABLE;
    }

    /** The same refusal, with something that the caller needs to go on. */
    public Refusal carrying(String name, Object value) {
        Map<String, Object> more = new HashMap<>(carried);
        more.put(name, value);
        return new Refusal(kind, code, getMessage(), field, Map.copyOf(more), text);
    }

    /** Something that it carries as text. */
    public @Nullable String carried(String name) {
        return carried.get(name) instanceof String text ? text : null;
    }

    /** The same refusal, for a request that has another name for the field. */
    public Refusal about(String name) {
        return new Refusal(kind, code, getMessage(), name, carried, text);
    }

    /** The same refusal, as one about a part of a larger request. The place begins its message. */
    public Refusal within(String part, String place) {
        return new Refusal(
                kind, code, place + ": " + getMessage(), field == null ? part : part + "." + field, carried, null);
    }

    /** The same refusal, with another sentence. */
    public Refusal adding(String sentence) {
        return new Refusal(kind, code, getMessage() + " " + sentence, field, carried, null);
    }

    /** The same refusal, as one about an item of a list. */
    public Refusal atItem(String list, int index) {
        String item = list + "[" + index + "]";
        return within(item, "In " + item);
    }

    /** The same refusal, with its message in a form that a page can translate. A change to the message drops that form. */
    public Refusal shownAs(Text translatable) {
        return new Refusal(kind, code, getMessage(), field, carried, translatable);
    }

    /** What a page shows. Most refusals are for developers, and are in English in every language. */
    public Text text() {
        return text != null ? text : Text.verbatim(getMessage());
    }

    public Map<String, Object> carried() {
        return carried;
    }

    /** The seconds to wait before another try, if one may succeed. */
    public @Nullable String retryAfter() {
        return kind == Kind.UNAVAILABLE ? "1" : carried(RETRY_AFTER);
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return code;
    }

    public @Nullable String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
