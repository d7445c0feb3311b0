package dev.gatebook.domain.oauth.saml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.ContactChannel;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestedContextTest {
    private static final String SAML = "urn:oasis:names:tc:SAML:2.0:ac:classes:";
    private static final Map<String, String> NAMES = Map.of(
            "mfa",
            "https://refeds.org/profile/mfa",
            "microsoft",
            "http://schemas.microsoft.com/claims/multipleauthn",
            "ppt",
            SAML + "PasswordProtectedTransport");
    private static final Authentication PASSWORD = Authentication.byPassword(Instant.EPOCH);
    private static final Map<String, Authentication> SIGN_INS = Map.of(
            "password",
            PASSWORD,
            "link",
            Authentication.through(ContactChannel.EMAIL, Authentication.Method.EMAIL, Instant.EPOCH),
            "totp",
            PASSWORD.with(Authentication.Method.OTP, Authentication.Level.AAL2, Instant.EPOCH),
            "passkey",
            Authentication.byPasskey(Authentication.Method.HWK, Instant.EPOCH));

    @ParameterizedTest
    @CsvSource({
        "EXACT,ppt,password,ppt",
        "EXACT,ppt,totp,ppt",
        "EXACT,ppt,passkey,mfa",
        "EXACT,ppt,link,unspecified",
        "EXACT,Password,password,Password",
        "EXACT,microsoft,totp,microsoft",
        "EXACT,mfa,passkey,mfa",
        "EXACT,Kerberos ppt,password,ppt",
        "EXACT,mfa ppt,password,ppt",
        "MINIMUM,unspecified,totp,mfa",
        "MINIMUM,unspecified,password,ppt",
        "MINIMUM,TimeSyncToken,passkey,mfa",
        "BETTER,ppt,totp,mfa",
        "BETTER,unspecified,password,ppt",
        "MAXIMUM,ppt,passkey,unspecified",
        "MAXIMUM,mfa,password,ppt"
    })
    void anAssertionStatesOnlyWhatWasMet(
            RequestedContext.Comparison comparison, String asked, String signIn, String stated) {
        assertThat(request(comparison, asked).metBy(SIGN_INS.get(signIn))).contains(name(stated));
    }

    @ParameterizedTest
    @CsvSource({
        "EXACT,mfa,password,true",
        "MINIMUM,microsoft,link,true",
        "BETTER,ppt,password,true",
        "EXACT,Kerberos mfa,password,true",
        "EXACT,Kerberos,password,false",
        "MINIMUM,X509,totp,false",
        "MAXIMUM,X509,password,false",
        "BETTER,mfa,totp,false",
        "EXACT,TimeSyncToken,passkey,false"
    })
    void whatIsNotMetLeadsToAStepUpOnlyIfThatWouldDo(
            RequestedContext.Comparison comparison, String asked, String signIn, boolean stepUp) {
        RequestedContext request = request(comparison, asked);

        assertThat(request.metBy(SIGN_INS.get(signIn))).isEmpty();
        assertThat(request.isWorthAStepUp(SIGN_INS.get(signIn))).isEqualTo(stepUp);
    }

    private static RequestedContext request(RequestedContext.Comparison comparison, String asked) {
        return new RequestedContext(
                comparison,
                Arrays.stream(asked.split(" ")).map(RequestedContextTest::name).toList());
    }

    private static String name(String brief) {
        return NAMES.getOrDefault(brief, SAML + brief);
    }
}
