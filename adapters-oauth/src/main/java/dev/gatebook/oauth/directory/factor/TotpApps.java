package dev.gatebook.oauth.directory.factor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.HmacOneTimePasswordGenerator;
import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import dev.gatebook.application.directory.factor.AuthenticatorApps;
import dev.gatebook.domain.shared.value.Secret;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.InvalidKeyException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Locale;
import javax.crypto.spec.SecretKeySpec;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.codec.binary.Base32;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriUtils;

/** TOTP is HOTP with the time step as its counter (RFC 6238, section 4.2). */
@Component
class TotpApps implements AuthenticatorApps {
    private static final int PIXELS_PER_MODULE = 5;
    // Longer labels would make the QR code too dense to scan.
    private static final int MAX_LABEL = 64;

    private final HmacOneTimePasswordGenerator generator = new HmacOneTimePasswordGenerator();
    private final SecureRandom random = new SecureRandom();

    @Override
    public Secret newSeed() {
        byte[] seed = new byte[20];
        random.nextBytes(seed);
        return new Secret(new Base32().encodeToString(seed));
    }

    @Override
    public Secret codeAt(Secret seed, long step) {
        try {
            return new Secret(generator.generateOneTimePasswordString(
                    new SecretKeySpec(new Base32().decode(seed.value()), generator.getAlgorithm()), step, Locale.ROOT));
        } catch (InvalidKeyException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Override
    public Setup setup(String issuer, String account, Secret seed) {
        String uri = "otpauth://totp/" + label(issuer) + ":" + label(account) + "?secret=" + seed.value() + "&issuer="
                + label(issuer);
        return new Setup(
                seed,
                new Secret(uri),
                new Secret("data:image/png;base64," + Base64.getEncoder().encodeToString(qrCode(uri))));
    }

    /** Apps split the label at its first colon, even an encoded one. */
    private static String label(String text) {
        int[] points = text.replace(':', ' ').codePoints().limit(MAX_LABEL).toArray();
        return UriUtils.encode(new String(points, 0, points.length), UTF_8);
    }

    private static byte[] qrCode(String text) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        // ImageIO's own buffer would put the secret in a temporary file.
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(png)) {
            BitMatrix modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
            int side = modules.getWidth() * PIXELS_PER_MODULE;
            BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_BINARY);
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    image.getRaster()
                            .setSample(
                                    column,
                                    row,
                                    0,
                                    modules.get(column / PIXELS_PER_MODULE, row / PIXELS_PER_MODULE) ? 0 : 1);
                }
            }
            ImageIO.write(image, "png", output);
        } catch (WriterException | IOException failure) {
            throw new IllegalStateException(failure);
        }
        return png.toByteArray();
    }
}
