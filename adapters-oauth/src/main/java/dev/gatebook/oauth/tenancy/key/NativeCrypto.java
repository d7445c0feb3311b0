package dev.gatebook.oauth.tenancy.key;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.Provider;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Corretto's provider where it loads, since it signs three times as fast, and the JDK's elsewhere. */
public final class NativeCrypto {
    static final @Nullable Provider PROVIDER = load();

    private NativeCrypto() {}

    public static KeyPairGenerator generatorOf(String algorithm) throws GeneralSecurityException {
        return PROVIDER == null
                ? KeyPairGenerator.getInstance(algorithm)
                : KeyPairGenerator.getInstance(algorithm, PROVIDER);
    }

    /** Corretto is fast only with keys from its own factory. */
    static <K extends Key> K adopt(K key, Class<K> type) throws GeneralSecurityException {
        return PROVIDER == null
                ? key
                : type.cast(KeyFactory.getInstance(key.getAlgorithm(), PROVIDER).translateKey(key));
    }

    private static @Nullable Provider load() {
        AmazonCorrettoCryptoProvider corretto = AmazonCorrettoCryptoProvider.INSTANCE;
        if (corretto.getLoadingError() == null) {
            return corretto;
        }
        LoggerFactory.getLogger(NativeCrypto.class)
                .info("Native cryptography does not load here, so the JDK signs tokens, more slowly.");
        return null;
    }
}
