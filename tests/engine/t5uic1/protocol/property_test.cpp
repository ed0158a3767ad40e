#include "engine/t5uic1/protocol/decoder.h"
#include "tests/support/panels.h"

#include <rapidcheck.h>

#include <bit>

namespace t5::test {
namespace {

int between(int low, int high)
{
    return *rc::gen::resize(100, rc::gen::inRange(low, high + 1));
}

/// Fills in a command through its own list of fields.
struct FieldGenerator {
    /// Small coordinates make commands that draw something.
    int largestCoordinate;

    template <class T>
    void field(std::string_view /*name*/, T& value) const
    {
        if constexpr (std::is_same_v<T, Color>) {
            field({}, value.value);
        } else if constexpr (std::is_same_v<T, Point>) {
            value = {between(0, largestCoordinate), between(0, largestCoordinate)};
        } else if constexpr (std::is_same_v<T, Rect>) {
            value = {between(0, largestCoordinate), between(0, largestCoordinate),
                     between(0, largestCoordinate), between(0, largestCoordinate)};
        } else if constexpr (std::is_same_v<T, Memory>) {
            value = between(0, 1) == 0 ? Memory::Sram : Memory::Flash;
        } else {
            value = static_cast<T>(between(0, largest<T>()));
        }
    }

    template <class T>
    static constexpr int largest()
    {
        if constexpr (std::is_same_v<T, Bank>)
            return 15;
        else if constexpr (std::is_same_v<T, FontSize>)
            return 11;
        else if constexpr (std::is_same_v<T, RectangleMode>)
            return 2;
        else if constexpr (std::is_same_v<T, VirtualArea>)
            return 1;
        else if constexpr (std::is_enum_v<T>)
            return 3;
        else
            return std::numeric_limits<T>::max();
    }

    template <class... T>
    void packed(Bits<T>... bits) const
    {
        ((bits.value = static_cast<T>(
              between(0, std::min(largest<T>(), bits.mask >> std::countr_zero(bits.mask))))),
         ...);
    }

    void literal(std::uint8_t /*byte*/) const {}
    void reserved() const {}

    template <class T>
    void rest(std::string_view name, std::vector<T>& items, std::size_t minimum) const
    {
        items.resize(minimum + static_cast<std::size_t>(between(0, 12)));
        for (T& item : items)
            field(name, item);
    }

    void text(std::string_view name, Bytes& bytes) const { rest(name, bytes, 0); }
};

template <std::size_t... Index>
Command anyCommand(int largestCoordinate, std::index_sequence<Index...> /*indices*/)
{
    const std::array blanks{Command(std::in_place_index<Index>)...};
    Command command = blanks.at(static_cast<std::size_t>(between(0, sizeof...(Index) - 1)));
    const FieldGenerator generator{largestCoordinate};
    std::visit([&]<class Kind>(Kind& each) { Kind::fields(each, generator); }, command);
    return command;
}

Command anyCommand(int largestCoordinate)
{
    return anyCommand(largestCoordinate, std::make_index_sequence<std::variant_size_v<Command>>());
}

/// Commands, some of them damaged, with noise between them.
Bytes anyStream(Crc crc)
{
    Bytes stream;
    for (int i = between(0, 12); i > 0; --i) {
        Bytes frame = encode(anyCommand(between(0, 9) == 0 ? 0xFFFF : 500), crc);
        if (between(0, 4) == 0)
            frame[static_cast<std::size_t>(between(0, static_cast<int>(frame.size()) - 1))] =
                static_cast<std::uint8_t>(between(0, 255));
        if (between(0, 9) == 0)
            append(frame, *rc::gen::arbitrary<Bytes>());
        append(stream, frame);
    }
    return stream;
}

PanelSetup anySetup()
{
    static const PanelSetup loaded = setupFor(sampleSet(), Kernel::V23).value();
    PanelSetup setup = loaded;
    setup.kernel = static_cast<Kernel>(between(0, 1));
    setup.config.crc = static_cast<Crc>(between(0, 1));
    setup.config.model = static_cast<PanelModel>(between(0, 8));
    setup.config.rotation = static_cast<Rotation>(between(0, 3));
    return setup;
}

TEST(Property, DecodingUndoesEncoding)
{
    EXPECT_TRUE(rc::check([] {
        const Command command = anyCommand(0xFFFF);
        const auto crc = static_cast<Crc>(between(0, 1));
        RC_PRE(fitsOneFrame(encodeBody(command), crc));
        const Bytes frame = encode(command, crc);
        ByteView rest = frame;
        Framer framer(crc);
        const DecodedCommand decoded = decodeCommand(*checkedBody(framer.next(rest)->content, crc));
        RC_ASSERT(rest.empty() && decoded.fault == DecodeFault::None && decoded.command == command);
    }));
}

TEST(Property, ChunkingChangesNothing)
{
    EXPECT_TRUE(rc::check([] {
        const PanelSetup setup = anySetup();
        const Bytes stream = anyStream(setup.crc());
        Panel whole(setup);
        Panel chunked(setup);
        whole.feed(stream);
        for (ByteView rest = stream; !rest.empty();) {
            const std::size_t length =
                std::min(rest.size(), static_cast<std::size_t>(between(0, 9)));
            chunked.feed(rest.first(length));
            rest = rest.subspan(length);
        }
        whole.endStream();
        chunked.endStream();
        const bool same = whole.screen() == chunked.screen() &&
                          whole.takeReplies() == chunked.takeReplies() &&
                          whole.busyTime() == chunked.busyTime() &&
                          whole.findings().diagnostics({}) == chunked.findings().diagnostics({});
        RC_ASSERT(same);

        whole.advance(std::chrono::milliseconds(700));
        for (int i = 0; i < 7; ++i)
            chunked.advance(std::chrono::milliseconds(100));
        const bool sameLater = whole.screen() == chunked.screen();
        RC_ASSERT(sameLater);
    }));
}

TEST(Property, AnyBytesLeaveThePanelWorking)
{
    EXPECT_TRUE(rc::check([] {
        const PanelSetup setup = anySetup();
        Panel panel(setup);
        panel.feed(*rc::gen::arbitrary<Bytes>());
        for (int i = 0; i < 10; ++i) {
            Bytes body = *rc::gen::resize(between(0, 400), rc::gen::arbitrary<Bytes>());
            body.insert(body.begin(), static_cast<std::uint8_t>(between(0, 0x3F)));
            panel.feed(wrapInFrame(body, setup.crc()));
        }
        panel.advance(std::chrono::hours(between(0, 1000)));

        // A tail ends whatever frame the bytes left open.
        panel.feed(frameTail);
        std::ignore = panel.takeReplies();
        send(panel, {Handshake{}, Clear{red}, Refresh{}});
        RC_ASSERT(panel.takeReplies() == encodeReply(HandshakeOk{}, setup.crc()));
        RC_ASSERT(countOf(panel.screen(), red) == panel.screen().size().area());
    }));
}

} // namespace
} // namespace t5::test
