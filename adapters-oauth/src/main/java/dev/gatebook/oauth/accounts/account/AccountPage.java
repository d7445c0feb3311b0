package dev.gatebook.oauth.accounts.account;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.session.SessionView;
import dev.gatebook.application.directory.factor.FactorView;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Identities;
import dev.gatebook.application.oauth.token.GrantedApplications;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.PageForm;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A user's own page.
 *
 * @param typed what the refused form held
 * @param faulty the id of the field, or else of the section, that the problem is about
 */
public record AccountPage(
        PageForm form,
        Account account,
        List<FactorView> factors,
        List<SessionView> sessions,
        List<Identities.IdentityView> identities,
        List<GrantedApplications.GrantedApplication> applications,
        boolean isStaff,
        @Nullable Text note,
        Parameters typed,
        @Nullable Text problem,
        String faulty) {

    public static final List<String> PROFILE = List.of("name", "given_name", "family_name", "locale");

    /** What the page first showed of a field of the profile, so that only a change is saved. */
    public String shown(String field) {
        return value(
                "was_" + field,
                switch (field) {
                    case "name" -> account.profile().name();
                    case "given_name" -> account.profile().givenName();
                    case "family_name" -> account.profile().familyName();
                    default -> account.profile().locale();
                });
    }

    public String value(String field, @Nullable String stored) {
        return typed.values().containsKey(field)
                ? requireNonNullElse(typed.first(field), "")
                : requireNonNullElse(stored, "");
    }

    public @Nullable String problemOf(String id) {
        return id.equals(faulty) && problem != null ? form.style().sentence(problem) : null;
    }

    /** A factor that still has its usual name is shown in the reader's language. */
    public String nameOf(FactorView factor) {
        return factor.name().equals(factor.type().usualName())
                ? form.style().say(factor.type().label())
                : factor.name();
    }

    public String day(Instant time) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(Locale.forLanguageTag(form.style().language().tag()))
                .withZone(ZoneOffset.UTC)
                .format(time);
    }
}
