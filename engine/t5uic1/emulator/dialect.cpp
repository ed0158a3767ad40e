#include "engine/t5uic1/emulator/dialect.h"

#include "engine/t5uic1/emulator/frame_text.h"
#include "engine/t5uic1/protocol/decoder.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

template <class... Messages>
void markOpcodes(std::bitset<256>& opcodes, const QString& word,
                 const std::variant<Messages...>& /*any*/)
{
    const auto mark = [&](std::string_view name, Opcode opcode) {
        if (toQString(name).contains(word, Qt::CaseInsensitive))
            opcodes.set(static_cast<std::size_t>(opcode));
    };
    (mark(Messages::name, Messages::opcode), ...);
}

class CommandDialect : public Dialect {
public:
    explicit CommandDialect(Crc crc) : m_crc(crc) {}

    [[nodiscard]] Splitter splitter() const override
    {
        return [framer = Framer(Crc::On)](ByteView& input) mutable { return framer.next(input); };
    }

    [[nodiscard]] ByteView bodyOf(ByteView frame) const override
    {
        return frame.size() <= frameTail.size()
                   ? ByteView()
                   : checkedBody(frame.subspan(1, frame.size() - 1 - frameTail.size()), m_crc)
                         .value_or(ByteView());
    }

    [[nodiscard]] LogLine lineOf(ByteView body, Flow flow) const override
    {
        FrameReport report;
        report.body = body;
        if (flow == Flow::ToPanel)
            report.command = decodeCommand(body).command;
        return {frameName(report), frameFields(report, Audience::Person), briefFields(report)};
    }

    [[nodiscard]] std::bitset<256> opcodesNamed(const QString& word) const override
    {
        std::bitset<256> opcodes;
        markOpcodes(opcodes, word, Command());
        markOpcodes(opcodes, word, Reply());
        return opcodes;
    }

    [[nodiscard]] ByteView textIn(ByteView body) const override
    {
        constexpr std::size_t headerBytes = 10;
        return body.size() > headerBytes && Opcode{body[0]} == DrawText::opcode
                   ? body.subspan(headerBytes)
                   : ByteView();
    }

    [[nodiscard]] const std::vector<DiagnosticCode>& codes() const override
    {
        static const std::vector<DiagnosticCode> all = [] {
            std::vector<DiagnosticCode> each(findingCount);
            for (std::size_t i = 0; i < findingCount; ++i)
                each[i] = codeOf(static_cast<Finding>(i));
            return each;
        }();
        return all;
    }

private:
    Crc m_crc;
};

} // namespace

const Dialect& dialectFor(Crc crc)
{
    static const CommandDialect plain(Crc::Off);
    static const CommandDialect checked(Crc::On);
    return crc == Crc::On ? checked : plain;
}

} // namespace t5
