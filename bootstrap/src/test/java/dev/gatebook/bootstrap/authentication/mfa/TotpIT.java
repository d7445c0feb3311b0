package dev.gatebook.bootstrap.authentication.mfa;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import dev.gatebook.application.directory.factor.AuthenticatorApps;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import dev.gatebook.domain.directory.factor.FactorUse;
import dev.gatebook.domain.shared.value.Secret;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.function.LongFunction;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotpIT {
    /** RFC 6238, appendix B. Six digits are the last six of its eight. */
    @ParameterizedTest
    @CsvSource({
        "59,94287082",
        "1111111109,07081804",
        "1111111111,14050471",
        "1234567890,89005924",
        "2000000000,69279037",
        "20000000000,65353130"
    })
    void codesAreThoseOfTheRfc(long seconds, String expected) {
        long present = FactorUse.openSteps(null, Instant.ofEpochSecond(seconds)).get(1);

        assertThat(TestServer.shared()
                        .part(AuthenticatorApps.class)
                        .codeAt(new Secret("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"), present)
                        .value())
                .isEqualTo(expected.substring(2));
    }

    @Test
    void theQrCodeHoldsTheUriWhoseLabelStaysText() throws Exception {
        TestTenant tenant = TestServer.shared().newTenant("R&D: Café");
        Reply begun = tenant.admin()
                .post("/v1/users/" + tenant.user("a+b@example.com") + "/mfa/factors", "{'type':'totp'}")
                .expect(201);

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                Base64.getDecoder().decode(begun.text("/totp/qr_code").replace("data:image/png;base64,", ""))));
        int side = image.getWidth();
        BinaryBitmap bitmap = new BinaryBitmap(
                new HybridBinarizer(new RGBLuminanceSource(side, side, image.getRGB(0, 0, side, side, null, 0, side))));

        assertThat(new QRCodeReader()
                        .decode(bitmap, Map.of(DecodeHintType.PURE_BARCODE, true))
                        .getText())
                .isEqualTo(begun.text("/totp/uri"))
                .isEqualTo("otpauth://totp/R%26D%20%20Caf%C3%A9:a%2Bb%40example.com?secret="
                        + begun.text("/totp/secret") + "&issuer=R%26D%20%20Caf%C3%A9");
    }

    @Test
    void aCodeCountsOneStepEitherWayAndOnlyAfterTheLastAccepted() {
        TestTenant tenant = TestServer.shared().newTenant();
        tenant.settings("{'lockout':{'max_attempts':100}}");
        Embedded app = Embedded.of(tenant);
        String path = "/v1/users/" + tenant.user("ada@example.com") + "/mfa/factors";
        Reply begun = tenant.admin().post(path, "{'type':'totp'}");
        Totp phone = new Totp(begun.text("/factor_id"), begun.text("/totp/secret"));
        long now = Totp.step(6);
        LongFunction<Reply> confirm = step -> tenant.admin()
                .post(path + "/" + phone.factorId + "/confirm", "{'code':'%s'}".formatted(phone.at(step)));
        LongFunction<Reply> signIn =
                step -> app.verify(app.signIn("ada@example.com", TestTenant.PASSWORD), "totp", phone.at(step));

        confirm.apply(now - 2).expect(422, "invalid_code");
        confirm.apply(now - 1).expect(200);
        signIn.apply(now - 1).expect(401, "invalid_code");
        signIn.apply(now + 2).expect(401, "invalid_code");
        signIn.apply(now + 1).expect(200);
        signIn.apply(now + 1).expect(401, "invalid_code");
        signIn.apply(now).expect(401, "invalid_code");
    }
}
