package dev.gatebook.oauth.hashing;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.Secret;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bouncycastle.crypto.digests.Blake2bDigest;

/**
 * Argon2id with 19 MiB, 2 passes and one lane. The sections are those of RFC 9106. It keeps its memory from one hash to
 * the next, where the native libraries ask the system for fresh pages each time.
 */
final class Argon2id {

    static final int MEMORY_KIB = 19 * 1024;
    static final int PASSES = 2;
    static final String PREFIX = "$argon2id$v=19$m=" + MEMORY_KIB + ",t=" + PASSES + ",p=1$";

    private static final int VERSION = 0x13;
    private static final int TYPE = 2;
    private static final int SLICES = 4;
    private static final int WORDS = 128;
    private static final int BLOCK_BYTES = WORDS * Long.BYTES;
    private static final int DIGEST_BYTES = 64;
    private static final long LOW_HALF = 0xFFFFFFFFL;
    private static final long[] ZERO = new long[WORDS];

    private static final ThreadLocal<Argon2id> OF_THREAD = ThreadLocal.withInitial(Argon2id::new);

    private final long[][] blocks = new long[MEMORY_KIB][WORDS];
    private final long[] mixed = new long[WORDS];
    private final long[] addresses = new long[WORDS];

    private Argon2id() {}

    /** The calling thread holds 19 MiB of heap from then on. */
    static byte[] hash(Secret password, byte[] salt, int length) {
        return OF_THREAD.get().derive(password.value().getBytes(UTF_8), salt, length);
    }

    /** Section 3.2. */
    private byte[] derive(byte[] password, byte[] salt, int length) {
        byte[] seed = blake2b(
                DIGEST_BYTES,
                numbers(1, length, MEMORY_KIB, PASSES, VERSION, TYPE, password.length),
                password,
                numbers(salt.length),
                salt,
                numbers(0, 0));
        try {
            for (int index = 0; index < 2; index++) {
                byte[] first = stretch(BLOCK_BYTES, seed, numbers(index, 0));
                ByteBuffer.wrap(first).order(LITTLE_ENDIAN).asLongBuffer().get(blocks[index]);
                Arrays.fill(first, (byte) 0);
            }
            for (int pass = 0; pass < PASSES; pass++) {
                for (int slice = 0; slice < SLICES; slice++) {
                    fillSlice(pass, slice);
                }
            }
            ByteBuffer last = ByteBuffer.allocate(BLOCK_BYTES).order(LITTLE_ENDIAN);
            last.asLongBuffer().put(blocks[MEMORY_KIB - 1]);
            return stretch(length, last.array(), new byte[0]);
        } finally {
            // What is left would make guesses cheap, and the next hash must start from zeros.
            Arrays.fill(seed, (byte) 0);
            Arrays.fill(mixed, 0);
            for (long[] block : blocks) {
                Arrays.fill(block, 0);
            }
        }
    }

    /** Section 3.4. */
    private void fillSlice(int pass, int slice) {
        int size = MEMORY_KIB / SLICES;
        int start = slice * size;
        int first = pass == 0 && slice == 0 ? 2 : 0;
        boolean independent = pass == 0 && slice < SLICES / 2;
        for (int index = first; index < size; index++) {
            if (independent && (index == first || index % WORDS == 0)) {
                nextAddresses(slice, index / WORDS + 1);
            }
            long[] previous = blocks[(start + index == 0 ? MEMORY_KIB : start + index) - 1];
            long random = (independent ? addresses[index % WORDS] : previous[0]) & LOW_HALF;
            int choices = (pass == 0 ? start : MEMORY_KIB - size) + index - 1;
            int chosen = choices - 1 - (int) ((choices * ((random * random) >>> 32)) >>> 32);
            int oldest = pass == 0 ? 0 : start + size;
            compress(previous, blocks[(oldest + chosen) % MEMORY_KIB], blocks[start + index]);
        }
    }

    /** Section 3.4.1.2. */
    private void nextAddresses(int slice, int counter) {
        long[] input = Arrays.copyOf(new long[] {0, 0, slice, MEMORY_KIB, PASSES, TYPE, counter}, WORDS);
        long[] once = new long[WORDS];
        compress(ZERO, input, once);
        Arrays.fill(addresses, 0);
        compress(ZERO, once, addresses);
    }

    /** Section 3.5. The result is XORed into the target. */
    private void compress(long[] left, long[] right, long[] target) {
        long[] v = mixed;
        for (int i = 0; i < WORDS; i++) {
            v[i] = left[i] ^ right[i];
            target[i] ^= v[i];
        }
        for (int i = 0; i < WORDS; i += 16) {
            mix(v, i, i + 4, i + 8, i + 12);
            mix(v, i + 1, i + 5, i + 9, i + 13);
            mix(v, i + 2, i + 6, i + 10, i + 14);
            mix(v, i + 3, i + 7, i + 11, i + 15);
            mix(v, i, i + 5, i + 10, i + 15);
            mix(v, i + 1, i + 6, i + 11, i + 12);
            mix(v, i + 2, i + 7, i + 8, i + 13);
            mix(v, i + 3, i + 4, i + 9, i + 14);
        }
        for (int i = 0; i < 16; i += 2) {
            mix(v, i, i + 32, i + 64, i + 96);
            mix(v, i + 1, i + 33, i + 65, i + 97);
            mix(v, i + 16, i + 48, i + 80, i + 112);
            mix(v, i + 17, i + 49, i + 81, i + 113);
            mix(v, i, i + 33, i + 80, i + 113);
            mix(v, i + 1, i + 48, i + 81, i + 96);
            mix(v, i + 16, i + 49, i + 64, i + 97);
            mix(v, i + 17, i + 32, i + 65, i + 112);
        }
        for (int i = 0; i < WORDS; i++) {
            target[i] ^= v[i];
        }
    }

    /** GB of section 3.6. */
    private static void mix(long[] v, int ia, int ib, int ic, int id) {
        long a = v[ia];
        long b = v[ib];
        long c = v[ic];
        long d = v[id];
        a = add(a, b);
        d = Long.rotateRight(d ^ a, 32);
        c = add(c, d);
        b = Long.rotateRight(b ^ c, 24);
        a = add(a, b);
        d = Long.rotateRight(d ^ a, 16);
        c = add(c, d);
        b = Long.rotateRight(b ^ c, 63);
        v[ia] = a;
        v[ib] = b;
        v[ic] = c;
        v[id] = d;
    }

    private static long add(long x, long y) {
        return x + y + 2 * (x & LOW_HALF) * (y & LOW_HALF);
    }

    /** H' of section 3.3. */
    private static byte[] stretch(int length, byte[] input, byte[] suffix) {
        ByteBuffer output = ByteBuffer.allocate(length);
        byte[] digest = blake2b(Math.min(length, DIGEST_BYTES), numbers(length), input, suffix);
        while (output.remaining() > DIGEST_BYTES) {
            output.put(digest, 0, DIGEST_BYTES / 2);
            digest = blake2b(Math.min(output.remaining(), DIGEST_BYTES), digest);
        }
        return output.put(digest).array();
    }

    private static byte[] blake2b(int length, byte[]... parts) {
        Blake2bDigest digest = new Blake2bDigest(length * Byte.SIZE);
        for (byte[] part : parts) {
            digest.update(part, 0, part.length);
        }
        byte[] result = new byte[length];
        digest.doFinal(result, 0);
        return result;
    }

    private static byte[] numbers(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES).order(LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }
}
