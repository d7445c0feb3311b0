package dev.gatebook.oauth.directory.factor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.webauthn4j.WebAuthnManager;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.credential.CredentialRecordImpl;
import com.webauthn4j.data.AuthenticationData;
import com.webauthn4j.data.AuthenticationParameters;
import com.webauthn4j.data.AuthenticatorTransport;
import com.webauthn4j.data.PublicKeyCredentialParameters;
import com.webauthn4j.data.PublicKeyCredentialType;
import com.webauthn4j.data.RegistrationData;
import com.webauthn4j.data.RegistrationParameters;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.authenticator.AuthenticatorData;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.data.attestation.statement.NoneAttestationStatement;
import com.webauthn4j.data.client.Origin;
import com.webauthn4j.data.client.challenge.DefaultChallenge;
import com.webauthn4j.server.ServerProperty;
import com.webauthn4j.verifier.exception.BadChallengeException;
import com.webauthn4j.verifier.exception.BadOriginException;
import com.webauthn4j.verifier.exception.BadRpIdException;
import dev.gatebook.application.directory.factor.Passkeys;
import dev.gatebook.domain.directory.factor.Passkey;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Any make of authenticator is welcome, so no attestation is asked for or trusted. */
@Component
class WebAuthnPasskeys implements Passkeys {
    private static final int MAX_LENGTH = 32 * 1024;
    private static final int TIMEOUT_MILLIS = 300_000;
    private static final List<COSEAlgorithmIdentifier> ALGORITHMS =
            List.of(COSEAlgorithmIdentifier.ES256, COSEAlgorithmIdentifier.EdDSA, COSEAlgorithmIdentifier.RS256);

    private final ObjectConverter converter = new ObjectConverter();
    private final AttestedCredentialDataConverter attested = new AttestedCredentialDataConverter(converter);
    private final WebAuthnManager library = WebAuthnManager.createNonStrictWebAuthnManager(converter);

    @Override
    public Map<String, Object> creationOptions(
            RelyingParty party, String challenge, UserId user, String name, List<Passkey> known) {
        return Map.of(
                "challenge", encode(challenge.getBytes(UTF_8)),
                "rp", Map.of("id", party.id(), "name", party.name()),
                "user", Map.of("id", encode(user.value().getBytes(UTF_8)), "name", name, "displayName", name),
                "pubKeyCredParams",
                        ALGORITHMS.stream()
                                .map(algorithm -> Map.of("type", "public-key", "alg", algorithm.getValue()))
                                .toList(),
                "excludeCredentials", descriptors(known),
                "authenticatorSelection", Map.of("residentKey", "preferred", "userVerification", "preferred"),
                "attestation", "none",
                "timeout", TIMEOUT_MILLIS);
    }

    @Override
    public Map<String, Object> requestOptions(RelyingParty party, String challenge, List<Passkey> allowed) {
        return Map.of(
                "challenge", encode(challenge.getBytes(UTF_8)),
                "rpId", party.id(),
                "allowCredentials", descriptors(allowed),
                "userVerification", allowed.isEmpty() ? "required" : "preferred",
                "timeout", TIMEOUT_MILLIS);
    }

    @Override
    public Registered register(RelyingParty party, String challenge, Secret credential) {
        String json = bounded(credential);
        try {
            RegistrationData data = library.verifyRegistrationResponseJSON(
                    json,
                    new RegistrationParameters(
                            server(party, challenge),
                            ALGORITHMS.stream()
                                    .map(algorithm -> new PublicKeyCredentialParameters(
                                            PublicKeyCredentialType.PUBLIC_KEY, algorithm))
                                    .toList(),
                            false,
                            true));
            AuthenticatorData<?> made =
                    requireNonNull(data.getAttestationObject()).getAuthenticatorData();
            AttestedCredentialData key = requireNonNull(made.getAttestedCredentialData());
            List<String> transports = Stream.ofNullable(data.getTransports())
                    .flatMap(Set::stream)
                    .map(AuthenticatorTransport::getValue)
                    .filter(name -> name.matches("[a-z-]{1,20}"))
                    .sorted()
                    .limit(8)
                    .toList();
            return new Registered(
                    new Passkey(
                            encode(key.getCredentialId()),
                            encode(attested.convert(key)),
                            made.isFlagBE(),
                            made.isFlagUV(),
                            transports),
                    made.getSignCount());
        } catch (BadOriginException unlisted) {
            throw invalid(
                    "comes from an origin that is neither the issuer's nor in the tenant's setting passkeys.origins");
        } catch (BadRpIdException foreign) {
            throw invalid("is for another relying party than " + party.id());
        } catch (BadChallengeException stale) {
            throw invalid("answers another challenge");
        } catch (RuntimeException malformed) {
            throw invalid("is not a valid WebAuthn registration");
        }
    }

    @Override
    public Claimed read(Secret credential) {
        String json = bounded(credential);
        try {
            AuthenticationData data = library.parseAuthenticationResponseJSON(json);
            byte[] user = data.getUserHandle();
            return new Claimed(
                    encode(requireNonNull(data.getCredentialId())),
                    user == null ? null : new String(user, UTF_8),
                    new String(
                            requireNonNull(data.getCollectedClientData())
                                    .getChallenge()
                                    .getValue(),
                            UTF_8));
        } catch (RuntimeException malformed) {
            throw invalid("is not a WebAuthn assertion");
        }
    }

    /** The library is given a count of zero, since the count is judged where it is stored. */
    @Override
    public @Nullable Long verify(
            RelyingParty party, String challenge, Secret credential, Passkey passkey, boolean verifiedUser) {
        AttestedCredentialData key = attested.convert(Base64.getUrlDecoder().decode(passkey.attested()));
        try {
            AuthenticationData data = library.verifyAuthenticationResponseJSON(
                    credential.value(),
                    new AuthenticationParameters(
                            server(party, challenge),
                            new CredentialRecordImpl(
                                    new NoneAttestationStatement(), null, null, null, 0, key, null, null, null, null),
                            List.of(key.getCredentialId()),
                            verifiedUser,
                            true));
            return requireNonNull(data.getAuthenticatorData()).getSignCount();
        } catch (RuntimeException refused) {
            return null;
        }
    }

    private static ServerProperty server(RelyingParty party, String challenge) {
        return ServerProperty.builder()
                .origins(party.origins().stream().map(Origin::create).collect(Collectors.toSet()))
                .rpId(party.id())
                .challenge(new DefaultChallenge(challenge.getBytes(UTF_8)))
                .build();
    }

    private static List<Map<String, Object>> descriptors(List<Passkey> passkeys) {
        return passkeys.stream()
                .map(passkey -> Map.<String, Object>of(
                        "type", "public-key", "id", passkey.id(), "transports", passkey.transports()))
                .toList();
    }

    private static String bounded(Secret credential) {
        if (credential.value().length() > MAX_LENGTH) {
            throw invalid("must be at most 32 KiB");
        }
        return credential.value();
    }

    private static Refusal invalid(String complaint) {
        return Refusal.invalid("invalid_passkey", "credential", complaint);
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
