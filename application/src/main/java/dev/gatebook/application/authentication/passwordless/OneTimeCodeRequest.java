package dev.gatebook.application.authentication.passwordless;

import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.directory.message.CodeTemplate;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request for one-time codes, as a client of the mobile surface sent it. With a state it asks for them again. */
public record OneTimeCodeRequest(
        @Nullable String clientId,
        @Nullable List<String> scopes,
        @Nullable String flow,
        @Nullable String responseType,
        @Nullable List<Recipient> contacts,
        @Nullable Secret state,
        @Nullable String codeChallenge,
        @Nullable MetaInfo metaInfo,
        @Nullable Secret captchaToken) {
    private static final int MAX_CONTACTS = 4;

    public record Recipient(
            @Nullable String channel,
            @Nullable String identifier,
            @Nullable Template template) {}

    public record Template(@Nullable String name, @Nullable Map<String, Object> params) {}

    /** Only the device's name is kept, as a label. An address always comes from the connection. */
    public record MetaInfo(
            @Nullable String ip,
            @Nullable String location,
            @Nullable String deviceName,
            @Nullable String source) {}

    private enum ResponseType implements Choice {
        TOKEN,
        CODE
    }

    CodeSignInState.Intent intent() {
        return flow == null
                ? CodeSignInState.Intent.SIGNINUP
                : Choice.parse(CodeSignInState.Intent.class, "flow", flow.toLowerCase(Locale.ROOT));
    }

    /** Without scopes it asks for what every user holds. */
    SignInOptions options(ApplicationConfig config) {
        config.requireMobileGrant(GrantType.PASSWORDLESS);
        boolean code = responseType != null
                && Choice.parse(ResponseType.class, "response_type", responseType.toLowerCase(Locale.ROOT))
                        == ResponseType.CODE;
        if (code) {
            config.requireGrant(GrantType.AUTHORIZATION_CODE);
        }
        if (codeChallenge != null && !(code && codeChallenge.matches("[A-Za-z0-9_-]{43}"))) {
            throw Refusal.invalid(
                    "code_challenge", "must be a base64url SHA-256 hash, and needs the response_type code");
        }
        List<Scope> asked = Scope.parseAll("scopes", scopes);
        return new SignInOptions(
                config.scopesToAsk(asked.isEmpty() ? BuiltInScopes.HELD_BY_EVERY_USER : asked),
                code,
                codeChallenge,
                metaInfo == null ? null : Input.optionalLine("meta_info.device_name", metaInfo.deviceName(), 100),
                false,
                null);
    }

    List<CodeSignInState.Contact> checkedContacts(TenantContext tenant, PhoneNumbers phones) {
        Map<Identifier, CodeSignInState.Contact> distinct = new LinkedHashMap<>();
        Input.items(
                        "contacts",
                        contacts,
                        MAX_CONTACTS,
                        sent -> new CodeSignInState.Contact(
                                phones.contact(
                                        tenant,
                                        Choice.parse(
                                                ContactChannel.class,
                                                "channel",
                                                sent.channel() == null
                                                        ? null
                                                        : sent.channel().toLowerCase(Locale.ROOT)),
                                        "identifier",
                                        sent.identifier()),
                                sent.template() == null
                                        ? CodeTemplate.DEFAULT
                                        : CodeTemplate.parse(
                                                sent.template().name(),
                                                sent.template().params())))
                .forEach(contact -> distinct.putIfAbsent(contact.address(), contact));
        if (distinct.isEmpty()) {
            throw Refusal.invalid("contacts", "must not be empty");
        }
        return List.copyOf(distinct.values());
    }
}
