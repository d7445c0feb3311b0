package dev.gatebook.application.shared.outbound;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.function.Predicate;

/** Where a tenant's URL may lead: to the public Internet, and to the networks that the operator allows. */
public record AddressPolicy(Predicate<InetAddress> allowed) {
    private static final long NAT64_PREFIX = 0x0064_ff9b_0000_0000L;

    public boolean permits(InetAddress address) {
        ByteBuffer bytes = ByteBuffer.wrap(address.getAddress());
        return allowed.test(address) || (bytes.capacity() == 4 ? isPublicV4(bytes.getInt()) : isPublicV6(bytes));
    }

    // RFC 6890's special-purpose ranges, and multicast.
    private static boolean isPublicV4(int address) {
        int first = address >>> 24;
        int second = (address >>> 16) & 0xFF;
        return switch (first) {
            case 0, 10, 127 -> false;
            case 100 -> second < 64 || second > 127;
            case 169 -> second != 254;
            case 172 -> second < 16 || second > 31;
            case 192 -> second != 168 && (address & 0x00FF_FF00) != 0;
            case 198 -> second != 18 && second != 19;
            default -> first < 224;
        };
    }

    /** Global unicast alone. An address that carries an IPv4 one (NAT64, 6to4) is as public as that, and Teredo never is. */
    private static boolean isPublicV6(ByteBuffer address) {
        if (address.getLong(0) == NAT64_PREFIX && address.getInt(8) == 0) {
            return isPublicV4(address.getInt(12));
        }
        if (address.getShort(0) == 0x2002) {
            return isPublicV4(address.getInt(2));
        }
        return (address.get(0) & 0xE0) == 0x20 && address.getInt(0) != 0x2001_0000;
    }
}
