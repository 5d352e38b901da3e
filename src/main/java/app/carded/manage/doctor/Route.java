package app.carded.manage.doctor;

import java.net.InetAddress;

/** Where the public name leads, which tells the set-up that the shop has. */
enum Route {
    THIS_MACHINE_ONLY,
    SHOP_WIFI,
    PUBLIC;

    static Route to(InetAddress address) {
        if (address.isLoopbackAddress() || address.isAnyLocalAddress()) {
            return THIS_MACHINE_ONLY;
        }
        byte[] bytes = address.getAddress();
        boolean uniqueLocal = bytes.length == 16 && (bytes[0] & 0xfe) == 0xfc;
        boolean carrierGrade = bytes.length == 4 && bytes[0] == 100 && (bytes[1] & 0xc0) == 0x40;
        return address.isSiteLocalAddress() || address.isLinkLocalAddress() || uniqueLocal || carrierGrade
                ? SHOP_WIFI
                : PUBLIC;
    }

    Finding answered() {
        return switch (this) {
            case THIS_MACHINE_ONLY ->
                Topic.ROUTE.warning(
                        "The public URL answers on this machine alone, so neither shop Wi-Fi nor a public route is set up; give listener.public_url a name that phones can reach.");
            case SHOP_WIFI ->
                Topic.ROUTE.ok(
                        "The shop Wi-Fi set-up answers from here: phones on the shop's network can reach the kiosk, and those on mobile data cannot.");
            case PUBLIC ->
                Topic.ROUTE.ok(
                        "The public route answers from here and passes TLS through; confirm it with a phone on mobile data.");
        };
    }

    /** Many routers do not pass a call from inside back in, so silence on a public route proves nothing. */
    Finding silent(String url) {
        return this == PUBLIC
                ? Topic.ROUTE.warning(
                        "The public route %s does not answer from inside the shop; test with a phone on mobile data, and if that fails too, check the port forward or tunnel."
                                .formatted(url))
                : Topic.ROUTE.stop(
                        "Nothing answers at %s; point the name at this machine, and check its port, listener.bind and the firewall."
                                .formatted(url));
    }
}
