#include "engine/t5l/formats/network.h"

#include "engine/values/qt_bytes.h"
#include "ui/editors/config_form.h"
#include "ui/t5l/editors.h"
#include "ui/widgets/widgets.h"

namespace t5::ui {
namespace {

using t5l::NetworkField;

class NetworkForm : public ConfigForm {
public:
    explicit NetworkForm(SetDocument& document) : ConfigForm(Scope::Project), m_document(document)
    {
        for (std::size_t index = 0; index < m_fields.size(); ++index)
            m_keys.push_back(std::to_string(index));
        refreshes().follow(&document, &SetDocument::changed);
    }

private:
    [[nodiscard]] t5l::NetworkBlock block() const
    {
        return t5l::NetworkBlock(m_document.card()->values);
    }

    [[nodiscard]] PropertyRow rowAt(std::size_t index, const t5l::NetworkBlock& network) const
    {
        using Type = PropertyKind::Type;
        const NetworkField& field = m_fields[index];
        const std::uint32_t value = network.value(field);
        if (field.kind == NetworkField::Kind::Key)
            return {m_keys[index], field.label, {Type::Flag}, value != 0};
        if (field.kind == NetworkField::Kind::Number)
            return {m_keys[index],
                    field.label,
                    {Type::Integer, 0, (1 << 8 * field.length) - 1},
                    static_cast<int>(value)};
        return {m_keys[index],
                field.label,
                {.type = Type::Text, .role = TextRole::Hex},
                QString::asprintf("%0*X", 2 * static_cast<int>(field.length), value)};
    }

    [[nodiscard]] Sheet sheet() const override
    {
        // The rest is the module's to write.
        constexpr std::size_t settingsBytes = 0xA0;
        const t5l::NetworkBlock network = block();
        std::vector<Section> sections;
        for (std::size_t index = 0; index < m_fields.size(); ++index) {
            if (sections.empty() || sections.back().title != m_fields[index].section)
                sections.push_back({m_fields[index].section, {}});
            sections.back().rows.push_back(rowAt(index, network));
        }
        sections.at(1).rows.push_back({"description",
                                       Tr::tr("Description"),
                                       {PropertyKind::Type::Text},
                                       network.description()});
        Section& first = sections.front();
        first.isNoteAFault = !network.faults().isEmpty();
        first.noteName = Tr::tr("Problems");
        first.note = first.isNoteAFault ? network.faults().join('\n')
                                        : Tr::tr("DWIN's network module reads these from the "
                                                 "panel. The studio contacts no server.");
        const ByteView settings = network.bytes().first(settingsBytes);
        return {sections,
                {settings.begin(), settings.end()},
                m_document.valuesName(),
                Tr::tr("From VP 0400 on")};
    }

    void change(const PropertyRow& row, const PropertyValue& value, MergeToken /*token*/) override
    {
        t5l::NetworkBlock network = block();
        if (row.key == "description") {
            if (!network.setDescription(std::get<QString>(value)))
                return inform(this, Tr::tr("The description is too long."),
                              Tr::tr("It has room for 52 bytes. A Chinese character takes two."));
        } else if (row.key == m_keys.front() &&
                   std::ranges::count(network.bytes(), 0) == t5l::NetworkBlock::size) {
            network = t5l::NetworkBlock::usual();
        } else {
            const NetworkField& field = m_fields.at(std::stoul(std::string(row.key)));
            const auto* digits = std::get_if<QString>(&value);
            const auto* number = std::get_if<int>(&value);
            if (digits != nullptr && QByteArray::fromHex(digits->toLatin1()).size() >
                                         static_cast<qsizetype>(field.length))
                return inform(this, Tr::tr("The number is too long."),
                              fill(Tr::tr("It has at most %1 hex digits."), 2 * field.length));
            network.setValue(
                field, digits != nullptr   ? QString(*digits).remove(' ').toUInt(nullptr, 16)
                       : number != nullptr ? static_cast<std::uint32_t>(*number)
                                           : static_cast<std::uint32_t>(std::get<bool>(value)));
        }
        // A shorter file would leave what the flash had in the other variables.
        m_document.put(Tr::tr("Change the network block"), m_document.valuesName(),
                       network.putInto(m_document.card()->values.empty()
                                           ? Bytes(t5l::Ram::size + 4)
                                           : m_document.card()->values));
    }

    SetDocument& m_document;
    std::vector<NetworkField> m_fields = t5l::networkFields();
    /// Each field's index.
    std::vector<std::string> m_keys;
};

} // namespace

Editor* makeNetworkForm(SetDocument& document)
{
    return new NetworkForm(document);
}

} // namespace t5::ui
