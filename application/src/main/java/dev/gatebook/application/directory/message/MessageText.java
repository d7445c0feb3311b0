package dev.gatebook.application.directory.message;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.StoredAs;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a message says. All of it is plain text. */
public record MessageText(
        @StoredAs("kind") MessageKind kind,
        @StoredAs("subject") String subject,
        @StoredAs("opening") String opening,
        @StoredAs("button") @Nullable Button button,
        @StoredAs("closing") String closing) {
    private static final String IGNORE = "If you did not ask for this, you can ignore this message.";
    private static final String ALARM = "If this was not you, reset your password or ask for support at once.";

    public record Button(
            @StoredAs("label") String label,
            @StoredAs("url") Secret url,
            @StoredAs("terms") String terms) {
        static Button of(String label, Secret url, Duration lifetime) {
            long seconds = lifetime.toSeconds();
            int unit = IntStream.of(86_400, 3600, 60, 1)
                    .filter(size -> seconds % size == 0)
                    .findFirst()
                    .orElseThrow();
            String name = requireNonNull(Map.of(86_400, "day", 3600, "hour", 60, "minute", 1, "second")
                    .get(unit));
            return new Button(
                    label,
                    url,
                    "The link works once, for " + seconds / unit + " " + name + (seconds == unit ? "." : "s."));
        }
    }

    public static MessageText verification(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.VERIFICATION,
                "Verify your email address",
                "Please confirm that this address belongs to your " + brand + " account.",
                Button.of("Verify address", url, lifetime),
                IGNORE);
    }

    public static MessageText passwordReset(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.PASSWORD_RESET,
                "Reset your password",
                "Someone asked to reset the password of your " + brand + " account.",
                Button.of("Choose a new password", url, lifetime),
                IGNORE);
    }

    public static MessageText magicLink(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.MAGIC_LINK,
                "Your sign-in link",
                "Someone asked to sign in to " + brand + " with this address.",
                Button.of("Sign in", url, lifetime),
                IGNORE);
    }

    public static MessageText code(String brand, String text) {
        return new MessageText(MessageKind.CODE, "Your " + brand + " code", text, null, IGNORE);
    }

    public static MessageText factorAdded(String brand, String kind) {
        return new MessageText(
                MessageKind.FACTOR_ADDED,
                "A second factor was added",
                "Your " + brand + " account has a new second factor: " + kind + ".",
                null,
                ALARM);
    }

    public static MessageText identityLinked(String brand, String provider) {
        return new MessageText(
                MessageKind.IDENTITY_LINKED,
                "A new way to sign in was added",
                "Your " + brand + " account can now be opened through " + provider + ".",
                null,
                ALARM);
    }

    public static MessageText factorRemoved(String brand) {
        return new MessageText(
                MessageKind.FACTOR_REMOVED,
                "A second factor was removed",
                "A second factor was removed from your " + brand + " account.",
                null,
                ALARM);
    }

    public static MessageText unfamiliarSignIn(
            String brand, String device, @Nullable String ip, @Nullable String country) {
        return new MessageText(
                MessageKind.UNFAMILIAR_SIGN_IN,
                "New sign-in to your account",
                "Your " + brand + " account was opened from a new device or place: "
                        + Stream.of(device, ip, country)
                                .filter(Objects::nonNull)
                                .collect(Collectors.joining(", ")) + ".",
                null,
                ALARM);
    }

    public static MessageText passwordBreached(String brand) {
        return new MessageText(
                MessageKind.PASSWORD_BREACHED,
                "Your password is known to others",
                "Someone signed in to your " + brand
                        + " account with a password that has appeared in a data breach elsewhere. It must be changed.",
                null,
                ALARM);
    }

    public static MessageText passwordChanged(String brand) {
        return new MessageText(
                MessageKind.PASSWORD_CHANGED,
                "Your password was changed",
                "The password of your " + brand + " account was changed.",
                null,
                ALARM);
    }

    public static MessageText newAddress(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.NEW_ADDRESS,
                "Confirm your new email address",
                "Someone asked to use this address for their " + brand + " account.",
                Button.of("Confirm address", url, lifetime),
                IGNORE);
    }

    public static MessageText addressChanging(String brand, Email next) {
        return new MessageText(
                MessageKind.ADDRESS_CHANGING,
                "Your email address is about to change",
                "Someone asked to move your " + brand + " account to " + next.value()
                        + ". A new password, or revoking a session, cancels this.",
                null,
                ALARM);
    }

    public static MessageText addressChanged(String brand) {
        return new MessageText(
                MessageKind.ADDRESS_CHANGED,
                "Your email address was changed",
                "Your " + brand + " account no longer uses this address.",
                null,
                "If you did not expect this, ask for support at once.");
    }

    public static MessageText invitation(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.INVITATION,
                "You are invited to " + brand,
                "You are invited to join " + brand + ".",
                Button.of("Accept invitation", url, lifetime),
                "If you do not want to join, you can ignore this message.");
    }

    public String text() {
        return opening
                + (button == null
                        ? ""
                        : "\n\n" + button.label() + ":\n" + button.url().value() + "\n\n" + button.terms())
                + "\n\n" + closing + "\n";
    }
}
