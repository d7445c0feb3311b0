package dev.gatebook.domain.authentication.federation;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A connection as a caller sent it. What is absent takes its default. */
public record ConnectionForm(
        @Nullable String name,
        @Nullable String slug,
        @Nullable String type,
        @Nullable String preset,
        @Nullable String directoryId,
        @Nullable String issuer,
        @Nullable String baseUrl,
        @Nullable String metadataUrl,
        @Nullable String metadataXml,
        @Nullable String clientId,
        @Nullable Secret clientSecret,
        @Nullable List<String> scopes,
        @Nullable List<String> domains,
        @Nullable List<String> trustedDomains,
        @Nullable Map<String, String> mapping,
        @Nullable Boolean verifyEmails,
        @Nullable Boolean createUsers,
        @Nullable Boolean updateUsers,
        @Nullable Boolean showButton,
        @Nullable Boolean requireSignedAssertion,
        @Nullable Boolean enabled) {
    public static final String GITHUB = "https://github.com";
    private static final Pattern DOMAIN = Pattern.compile("[^\\s@*/:]+\\.[^\\s@*/:.]+");

    /** Without a slug, the id serves as one. It verifies addresses by default if the caller may say so. */
    public ConnectionTerms check(ConnectionId id, Clearance clearance) {
        ProviderPreset known = preset == null ? null : Choice.parse(ProviderPreset.class, "preset", preset);
        ConnectionKind kind =
                type == null && known != null ? ConnectionKind.OIDC : Choice.parse(ConnectionKind.class, "type", type);
        refuseWhatIsNotFor(kind, known);
        List<String> routed = domains("domains", domains);
        return new ConnectionTerms(
                Input.line("name", name, 100),
                slug == null || slug.equals(id.value())
                        ? id.value()
                        : Slug.parse(slug).value(),
                kind,
                known,
                source(kind, known),
                kind == ConnectionKind.SAML ? null : Input.line("client_id", clientId, 500),
                scopes(kind),
                routed,
                domains("trusted_domains", trustedDomains),
                ClaimMapping.check(mapping),
                requireNonNullElse(verifyEmails, clearance != Clearance.SCOPED),
                requireNonNullElse(createUsers, true),
                requireNonNullElse(updateUsers, false),
                requireNonNullElse(showButton, true),
                requireNonNullElse(requireSignedAssertion, true),
                requireNonNullElse(enabled, true));
    }

    /** The form that an edit makes of a connection. XML takes the place of a metadata URL. */
    public static ConnectionForm of(ConnectionTerms old, Patch<ConnectionForm> patch) {
        requireSame("type", patch, ConnectionForm::type, old.type().value());
        requireSame("slug", patch, ConnectionForm::slug, old.slug());
        requireSame("preset", patch, ConnectionForm::preset, Value.textOf(old.preset()));
        ConnectionForm sent = patch.values();
        Function<ConnectionKind, @Nullable String> source =
                kind -> old.type() == kind ? Value.textOf(old.source()) : null;
        return new ConnectionForm(
                patch.pick("name", ConnectionForm::name, old.name()),
                old.slug(),
                old.type().value(),
                Value.textOf(old.preset()),
                sent.directoryId,
                patch.pick(
                        "issuer",
                        ConnectionForm::issuer,
                        sent.directoryId == null ? source.apply(ConnectionKind.OIDC) : null),
                patch.pick("base_url", ConnectionForm::baseUrl, source.apply(ConnectionKind.GITHUB)),
                patch.pick(
                        "metadata_url",
                        ConnectionForm::metadataUrl,
                        sent.metadataXml == null ? source.apply(ConnectionKind.SAML) : null),
                sent.metadataXml,
                patch.pick("client_id", ConnectionForm::clientId, old.clientId()),
                sent.clientSecret,
                patch.pickList("scopes", ConnectionForm::scopes, old.scopes()),
                patch.pick("domains", ConnectionForm::domains, old.domains()),
                patch.pick("trusted_domains", ConnectionForm::trustedDomains, old.trustedDomains()),
                patch.pick("mapping", ConnectionForm::mapping, old.mapping()),
                patch.pick("verify_emails", ConnectionForm::verifyEmails, old.verifyEmails()),
                patch.pick("create_users", ConnectionForm::createUsers, old.createUsers()),
                patch.pick("update_users", ConnectionForm::updateUsers, old.updateUsers()),
                patch.pick("show_button", ConnectionForm::showButton, old.showButton()),
                patch.pick(
                        "require_signed_assertion",
                        ConnectionForm::requireSignedAssertion,
                        old.requireSignedAssertion()),
                patch.pick("enabled", ConnectionForm::enabled, old.enabled()));
    }

    private @Nullable HttpUrl source(ConnectionKind kind, @Nullable ProviderPreset known) {
        return switch (kind) {
            case OIDC ->
                ProviderMetadata.secureUrl(
                        "issuer", known != null && issuer == null ? known.issuer(directoryId) : issuer);
            case GITHUB ->
                ProviderMetadata.secureUrl(
                        "base_url", requireNonNullElse(baseUrl, GITHUB).replaceFirst("/$", ""));
            case SAML -> metadataUrl == null ? null : ProviderMetadata.secureUrl("metadata_url", metadataUrl);
        };
    }

    private List<Scope> scopes(ConnectionKind kind) {
        return switch (kind) {
            case OIDC ->
                Stream.concat(
                                Stream.of(Scope.OPENID),
                                (scopes == null ? Scope.split("email profile") : Scope.parseAll("scopes", scopes))
                                        .stream())
                        .distinct()
                        .toList();
            case GITHUB -> scopes == null ? Scope.split("read:user user:email") : Scope.parseAll("scopes", scopes);
            case SAML -> List.of();
        };
    }

    private void refuseWhatIsNotFor(ConnectionKind kind, @Nullable ProviderPreset known) {
        onlyIf("preset", preset, kind == ConnectionKind.OIDC, "the type oidc");
        onlyIf("issuer", issuer, kind == ConnectionKind.OIDC, "the type oidc");
        onlyIf(
                "directory_id",
                directoryId,
                known == ProviderPreset.MICROSOFT && issuer == null,
                "the preset microsoft, in place of an issuer");
        onlyIf("base_url", baseUrl, kind == ConnectionKind.GITHUB, "the type github");
        onlyIf("metadata_url", metadataUrl, kind == ConnectionKind.SAML, "the type saml");
        onlyIf(
                "metadata_xml",
                metadataXml,
                kind == ConnectionKind.SAML && metadataUrl == null,
                "the type saml, in place of a metadata_url");
        onlyIf("client_id", clientId, kind != ConnectionKind.SAML, "the types oidc and github");
        onlyIf("client_secret", clientSecret, kind != ConnectionKind.SAML, "the types oidc and github");
    }

    private static void requireSame(
            String field,
            Patch<ConnectionForm> patch,
            Function<ConnectionForm, @Nullable String> sent,
            @Nullable String old) {
        if (!Objects.equals(patch.pick(field, sent, old), old)) {
            throw Refusal.invalid(field, "cannot be changed");
        }
    }

    private static void onlyIf(String field, @Nullable Object sent, boolean fits, String what) {
        if (sent != null && !fits) {
            throw Refusal.invalid(field, "is only for " + what);
        }
    }

    /** In the form that addresses are stored in. */
    private static List<String> domains(String field, @Nullable List<String> sent) {
        return Input.each(field, sent, 100, text -> {
            if (text.equals("*") && field.equals("trusted_domains")) {
                return text;
            }
            if (text.length() > 253 || !DOMAIN.matcher(text).matches()) {
                throw Refusal.invalid(field, "must hold domain names, such as example.com");
            }
            return ConnectionTerms.domainOf(Email.parse(field, "a@" + text));
        });
    }
}
