package dev.gatebook.bench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.bootstrap.config.Networks;
import dev.gatebook.domain.clients.apikey.ApiKeyText;
import dev.gatebook.domain.permissions.model.SubjectType;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.domain.shared.value.FileFormat;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.oauth.clients.client.ClientCredentialsReader;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.rest.inbound.accounts.transfer.UserFiles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.beans.BeanUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ClassUtils;
import org.springframework.util.MultiValueMap;
import org.springframework.util.ReflectionUtils;
import reactor.core.publisher.Flux;
import tools.jackson.databind.json.JsonMapper;

/** The parsers that are Gatebook's own, each with an input that it takes. Any input must give a value or a refusal. */
enum Target {
    CSV(
            "Email;Name;attributes\r\nada@example.com;\"Ada \"\"L\"\"\";\"{\"\"n\"\":1}\"\r\n",
            bytes -> users(bytes, FileFormat.CSV)),
    NDJSON(
            "{\"email\":\"ada@example.com\",\"email_verified\":true,\"attributes\":{\"n\":1e5}}\n",
            bytes -> users(bytes, FileFormat.NDJSON)),
    THREAT_FEED(
            "# A list\r\n192.0.2.0/24 ; one\r\n2001:db8::/32\r\n::ffff:198.51.100.7\r\n",
            bytes -> call("rest.outbound.protection.threat.FeedLists", "read", (Object) bytes)),
    ARGON2(
            "$argon2id$v=19$m=19456,t=2,p=1$c29tZXNhbHRzb21lc2FsdA$c29tZWhhc2hzb21laGFzaHNvbWVoYXNoc29tZWhhc2g",
            text(Target::hash)),
    PBKDF2(
            "$pbkdf2-sha256$29000$c29tZXNhbHRzb21lc2FsdA$c29tZWhhc2hzb21laGFzaHNvbWVoYXNoc29tZWhhc2g",
            text(Target::hash)),
    CODE_GRANT(
            "grant_type=authorization_code&code=a&redirect_uri=https://app.example/cb&code_verifier=dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk",
            text(form -> call("oauth.oauth.codegrant.CodeGrantParser", "parse", Parameters.decode(form)))),
    REFRESH_GRANT(
            "grant_type=refresh_token&refresh_token=a&scope=a+b",
            text(form -> call("oauth.oauth.refresh.RefreshGrantParser", "parse", Parameters.decode(form)))),
    DEVICE_GRANT(
            "grant_type=urn:ietf:params:oauth:grant-type:device_code&device_code=a",
            text(form -> call("oauth.oauth.device.DeviceGrantParser", "parse", Parameters.decode(form)))),
    TOKEN_REQUEST(
            "grant_type=urn:ietf:params:oauth:grant-type:token-exchange&subject_token=a&subject_token_type=urn:ietf:params:oauth:token-type:jwt&resource=https://api.example&scope=a+b",
            text(form -> call("oauth.oauth.exchange.ExchangeGrantParser", "parse", Parameters.decode(form)))),
    CLIENT(
            "Basic YXBwXzE6c2VjcmV0",
            text(header -> ClientCredentialsReader.read(
                    new HttpHeaders(MultiValueMap.fromSingleValue(Map.of(HttpHeaders.AUTHORIZATION, header))),
                    Parameters.decode("")))),
    SAML_REQUEST(
            "<AuthnRequest xmlns=\"urn:oasis:names:tc:SAML:2.0:protocol\" ID=\"_1\" Version=\"2.0\" IssueInstant=\"2026-01-15T10:00:00Z\" ForceAuthn=\"true\" AssertionConsumerServiceURL=\"https://wiki.example\"><Issuer xmlns=\"urn:oasis:names:tc:SAML:2.0:assertion\">wiki</Issuer></AuthnRequest>",
            bytes -> call(
                    "oauth.oauth.saml.ProviderMessages",
                    "readRequest",
                    Base64.getEncoder().encodeToString(bytes))),
    SAML_METADATA(SamlSamples.METADATA, text(SamlSamples::readMetadata)),
    SAML_RESPONSE(SamlSamples.RESPONSE, text(SamlSamples::readResponse)),
    EMAIL(
            "Ada.Lovelace+notes@exämple.com",
            text(text -> Email.parse("email", text).identifier().masked())),
    IDENTIFIER(
            "+1 (415) 555-0123",
            text(text -> Optional.of(Identifier.of(text))
                    .filter(Identifier::isContact)
                    .ifPresent(Identifier::masked))),
    URL("https://[2001:db8::1]:8443/hooks?a=%20", text(text -> HttpUrl.parseOptional("url", text))),
    ORIGIN("https://app.example:8443", text(text -> WebOrigin.parse("origin", text))),
    REDIRECT_URI(
            "http://127.0.0.1:8080/callback?a=b",
            text(text -> RedirectUri.parse("uri", text, true).admits(text.substring(1)))),
    API_KEY(
            "sk_live_01KF0J5Z3QW8XN4T7B2M6C9DRE" + "a".repeat(43),
            text(text -> ApiKeyText.read(new Secret(text)).ifPresent(ApiKeyText::tenant))),
    SUBJECT_TYPE("team#member", text(text -> SubjectType.parse("type", text))),
    CURSOR(
            PageRequest.cursor("usr_01KF0J5Z3QW8XN4T7B2M6C9DRE"),
            text(text -> PageRequest.parse(text, 1, PageRequest.idsWith("usr_")))),
    EVENT_TYPES(
            "user.*, oauth.token_issued", text(text -> TypePatterns.parse(text).admits("user.created"))),
    DATABASE_URL(
            "postgres://ada:p%40ss@[::1]:5432/db?sslmode=verify-full&sslrootcert=/ca.pem",
            text(DatabaseAddress::parse)),
    SMTP_URL(
            "smtp://ada:p%40ss@mail.example:587?starttls=optional",
            text(url -> call("bootstrap.config.ServeOptions", "smtp", url))),
    SMS_URL(
            "twilio://AC1:token@api.twilio.com?from=+14155550100",
            text(url -> call("bootstrap.config.ServeOptions", "sms", url))),
    NETWORKS("10.0.0.0/8, 2001:db8::/32 192.0.2.1", text(text -> Networks.parse("GATEBOOK_TRUSTED_PROXIES", text)));

    private static final UserFiles USER_FILES = BeanUtils.instantiateClass(
            BeanUtils.getResolvableConstructor(UserFiles.class),
            JsonMapper.builder().build());

    private final String sample;

    @SuppressWarnings("ImmutableEnumChecker") // The parsers keep no state.
    private final Consumer<byte[]> parser;

    Target(String sample, Consumer<byte[]> parser) {
        this.sample = sample;
        this.parser = parser;
    }

    byte[] sample() {
        return sample.getBytes(UTF_8);
    }

    /** False if the parser refuses it. */
    boolean takes(byte[] input) {
        try {
            parser.accept(input);
            return true;
        } catch (Refusal | CannotStart refused) {
            return false;
        }
    }

    private static Consumer<byte[]> text(Consumer<String> parser) {
        return bytes -> parser.accept(new String(bytes, UTF_8));
    }

    private static void hash(String text) {
        call("oauth.directory.hashing.StoredHash", "parse", new Secret(text));
    }

    private static void users(byte[] file, FileFormat format) {
        USER_FILES
                .read(Flux.just(DefaultDataBufferFactory.sharedInstance.wrap(file)), format, null)
                .blockLast();
    }

    /** Most parsers are private to their package. */
    private static void call(String className, String name, Object... arguments) {
        Class<?> type = ClassUtils.resolveClassName("dev.gatebook." + className, null);
        Method method = ReflectionUtils.findMethod(
                type, name, Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new));
        ReflectionUtils.makeAccessible(method);
        ReflectionUtils.invokeMethod(
                method, Modifier.isStatic(method.getModifiers()) ? null : BeanUtils.instantiateClass(type), arguments);
    }
}
