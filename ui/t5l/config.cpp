#include "engine/diagnostics/tr.h"
#include "engine/t5l/formats/file_kinds.h"
#include "ui/editors/config_form.h"
#include "ui/t5l/editors.h"

namespace t5::ui {
namespace {

PropertyRow rowOf(const t5l::ConfigField& field, std::string_view key, int value)
{
    using Kind = t5l::ConfigField::Kind;
    using Type = PropertyKind::Type;
    if (field.kind == Kind::Flag || field.kind == Kind::Key)
        return {key, field.label, {Type::Flag}, value != 0};
    PropertyKind kind{field.kind == Kind::Choice ? Type::Choice : Type::Integer, 0,
                      field.kind == Kind::Baud ? t5l::Config::baudClock : field.highest()};
    for (const QString& label : field.choices)
        kind.choices << Choice{{}, label};
    return {key, field.label, kind, value};
}

class SetConfig : public ConfigForm {
public:
    SetConfig(SetDocument& document, Scope scope) : ConfigForm(scope), m_document(document)
    {
        for (std::size_t index = 0; index < m_fields.size(); ++index)
            m_keys.push_back(std::to_string(index));
        refreshes().follow(&document, &SetDocument::changed);
    }

private:
    [[nodiscard]] Sheet sheet() const override
    {
        const t5l::Config config = m_document.config();
        std::vector<Section> sections;
        for (std::size_t index = 0; const t5l::ConfigField& field : m_fields) {
            if (sections.empty() || sections.back().title != field.section)
                sections.push_back(
                    {field.section,
                     {},
                     field.isFactorySetting
                         ? Tr::tr("Set at the factory. A wrong value can leave the panel unusable.")
                         : QString()});
            sections.back().rows.push_back(rowOf(field, m_keys[index++], config.value(field)));
        }
        sections.back().rows.push_back(
            {"folder",
             Tr::tr("Name"),
             {.type = PropertyKind::Type::Text, .role = TextRole::FolderName},
             config.folderName()});
        return {sections, config.bytes(),
                m_document.document().project().config.isShipped
                    ? m_document.configName()
                    : Tr::tr("The set has no CFG file, so the panel keeps its "
                             "settings. A change here adds one.")};
    }

    void change(const PropertyRow& row, const PropertyValue& value, MergeToken /*token*/) override
    {
        t5l::Config config = m_document.config();
        if (const auto* name = std::get_if<QString>(&value)) {
            config.setFolderName(*name);
        } else {
            const t5l::ConfigField& field = m_fields.at(std::stoul(std::string(row.key)));
            int number = std::holds_alternative<int>(value) ? std::get<int>(value)
                         : value == PropertyValue(true)     ? 1
                                                            : 0;
            // The panel has only certain rates, and an arrow goes to the next of them.
            if (const int step = number - config.baud();
                field.kind == t5l::ConfigField::Kind::Baud && std::abs(step) == 1)
                number = t5l::Config::baudClock /
                         std::max(1, t5l::Config::baudClock / config.baud() - step);
            config.setValue(field, number);
        }
        m_document.put(Tr::tr("Change the CFG"), m_document.configName(), config.bytes());
    }

    SetDocument& m_document;
    std::vector<t5l::ConfigField> m_fields = t5l::configFields();
    /// Each field's index.
    std::vector<std::string> m_keys;
};

} // namespace

Editor* makeConfigForm(SetDocument& document, Scope scope)
{
    return new SetConfig(document, scope);
}

} // namespace t5::ui
