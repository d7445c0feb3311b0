package dev.gatebook.bootstrap.config;

import dev.gatebook.persistence.shared.database.CannotStart;
import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of IP ranges. */
public final class Networks {
    private record Range(int addressBytes, IpSubnetFilterRule rule) {}

    private final List<Range> ranges;

    private Networks(List<Range> ranges) {
        this.ranges = ranges;
    }

    /** Reads CIDRs or single addresses, separated by commas or spaces. */
    public static Networks parse(String variable, String list) {
        return new Networks(Arrays.stream(list.split("[,\\s]+"))
                .filter(item -> !item.isEmpty())
                .map(item -> range(variable, item))
                .toList());
    }

    /** Reads an IP address without ever asking DNS. */
    public static @Nullable InetAddress literal(String text) {
        return NetUtil.createInetAddressFromIpAddressString(text);
    }

    public boolean contains(InetAddress address) {
        return ranges.stream()
                .anyMatch(range -> range.addressBytes() == address.getAddress().length
                        && range.rule().matches(new InetSocketAddress(address, 0)));
    }

    private static Range range(String variable, String item) {
        String[] parts = item.split("/", 2);
        InetAddress address = literal(parts[0]);
        if (address != null) {
            int bytes = address.getAddress().length;
            String prefix = parts.length == 2 ? parts[1] : Integer.toString(bytes * 8);
            if (prefix.matches("\\d{1,3}") && Integer.parseInt(prefix) <= bytes * 8) {
                return new Range(
                        bytes, new IpSubnetFilterRule(address, Integer.parseInt(prefix), IpFilterRuleType.ACCEPT));
            }
        }
        throw new CannotStart(variable + " must list CIDRs such as 10.0.0.0/8, and " + item + " is not one.");
    }
}
