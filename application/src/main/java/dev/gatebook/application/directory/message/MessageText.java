package dev.gatebook.application.directory.message;

import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.language.Translator;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a mail says, in no language yet. */
public record MessageText(
        @StoredAs("kind") MessageKind kind,
        @StoredAs("subject") Text subject,
        @StoredAs("opening") Text opening,
        @StoredAs("button") @Nullable Button button,
        @StoredAs("closing") Text closing) {
    private static final Text IGNORE = Text.of("mail.ignore");
    private static final Text ALARM = Text.of("mail.alarm");

    public record Button(
            @StoredAs("label") Text label,
            @StoredAs("url") Secret url,
            @StoredAs("terms") Text terms) {
        static Button of(Text label, Secret url, Duration lifetime) {
            long seconds = lifetime.toSeconds();
            int unit = IntStream.of(86_400, 3600, 60, 1)
                    .filter(size -> seconds % size == 0)
                    .findFirst()
                    .orElseThrow();
            long count = seconds / unit;
            Text duration = switch (unit) {
                case 86_400 -> Text.of("duration.days").with("count", count);
                case 3600 -> Text.of("duration.hours").with("count", count);
                case 60 -> Text.of("duration.minutes").with("count", count);
                default -> Text.of("duration.seconds").with("count", count);
            };
            return new Button(label, url, Text.of("mail.link_terms").with("duration", duration));
        }
    }

    public static MessageText verification(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.VERIFICATION,
                Text.of("email.verify_title"),
                Text.of("mail.verification.opening").with("brand", brand),
                Button.of(Text.of("email.verify"), url, lifetime),
                IGNORE);
    }

    public static MessageText passwordReset(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.PASSWORD_RESET,
                Text.of("mail.password_reset.subject"),
                Text.of("mail.password_reset.opening").with("brand", brand),
                Button.of(Text.of("reset.title"), url, lifetime),
                IGNORE);
    }

    public static MessageText magicLink(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.MAGIC_LINK,
                Text.of("mail.magic_link.subject"),
                Text.of("mail.magic_link.opening").with("brand", brand),
                Button.of(Text.of("common.sign_in"), url, lifetime),
                IGNORE);
    }

    public static MessageText code(String brand, Text text) {
        return new MessageText(MessageKind.CODE, Text.of("mail.code.subject").with("brand", brand), text, null, IGNORE);
    }

    public static MessageText factorAdded(String brand, FactorKind kind) {
        return new MessageText(
                MessageKind.FACTOR_ADDED,
                Text.of("mail.factor_added.subject"),
                Text.of("mail.factor_added.opening").with("brand", brand).with("factor", kind.label()),
                null,
                ALARM);
    }

    public static MessageText identityLinked(String brand, String provider) {
        return new MessageText(
                MessageKind.IDENTITY_LINKED,
                Text.of("mail.identity_linked.subject"),
                Text.of("mail.identity_linked.opening").with("brand", brand).with("provider", provider),
                null,
                ALARM);
    }

    public static MessageText factorRemoved(String brand) {
        return new MessageText(
                MessageKind.FACTOR_REMOVED,
                Text.of("mail.factor_removed.subject"),
                Text.of("mail.factor_removed.opening").with("brand", brand),
                null,
                ALARM);
    }

    public static MessageText unfamiliarSignIn(
            String brand, String device, @Nullable String ip, @Nullable String country) {
        return new MessageText(
                MessageKind.UNFAMILIAR_SIGN_IN,
                Text.of("mail.unfamiliar_sign_in.subject"),
                Text.of("mail.unfamiliar_sign_in.opening")
                        .with("brand", brand)
                        .with(
                                "origin",
                                Stream.of(device, ip, country)
                                        .filter(Objects::nonNull)
                                        .collect(Collectors.joining(", "))),
                null,
                ALARM);
    }

    public static MessageText passwordBreached(String brand) {
        return new MessageText(
                MessageKind.PASSWORD_BREACHED,
                Text.of("mail.password_breached.subject"),
                Text.of("mail.password_breached.opening").with("brand", brand),
                null,
                ALARM);
    }

    public static MessageText passwordChanged(String brand) {
        return new MessageText(
                MessageKind.PASSWORD_CHANGED,
                Text.of("mail.password_changed.subject"),
                Text.of("mail.password_changed.opening").with("brand", brand),
                null,
                ALARM);
    }

    public static MessageText newAddress(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.NEW_ADDRESS,
                Text.of("mail.new_address.subject"),
                Text.of("mail.new_address.opening").with("brand", brand),
                Button.of(Text.of("email.confirm"), url, lifetime),
                IGNORE);
    }

    public static MessageText addressChanging(String brand, Email next) {
        return new MessageText(
                MessageKind.ADDRESS_CHANGING,
                Text.of("mail.address_changing.subject"),
                Text.of("mail.address_changing.opening").with("brand", brand).with("address", next.value()),
                null,
                ALARM);
    }

    public static MessageText addressChanged(String brand) {
        return new MessageText(
                MessageKind.ADDRESS_CHANGED,
                Text.of("mail.address_changed.subject"),
                Text.of("mail.address_changed.opening").with("brand", brand),
                null,
                Text.of("mail.unexpected"));
    }

    public static MessageText invitation(String brand, Secret url, Duration lifetime) {
        return new MessageText(
                MessageKind.INVITATION,
                Text.of("mail.invitation.subject").with("brand", brand),
                Text.of("mail.invitation.opening").with("brand", brand),
                Button.of(Text.of("invitation.accept"), url, lifetime),
                Text.of("mail.ignore_invitation"));
    }

    MailContent in(Language language, Translator translator) {
        return new MailContent(
                kind,
                translator.say(language, subject),
                translator.say(language, opening),
                button == null
                        ? null
                        : new MailContent.Button(
                                translator.say(language, button.label()),
                                button.url(),
                                translator.say(language, button.terms())),
                translator.say(language, closing));
    }
}
