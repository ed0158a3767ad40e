#pragma once

#include <QSpinBox>

#include <optional>

namespace t5::ui {

/// A spin box that also takes a sum, such as 130+10. What is out of its range stops at the end.
template <class Box>
class SumBox : public Box {
protected:
    using Value = decltype(std::declval<Box>().value());

    QValidator::State validate(QString& text, int& cursor) const override;
    void fixup(QString& text) const override;
    [[nodiscard]] Value valueFromText(const QString& text) const override;

private:
    [[nodiscard]] QString bare(QString text) const;
    [[nodiscard]] std::optional<double> sumIn(const QString& text) const;
    [[nodiscard]] Value nearest(double sum) const;
};

extern template class SumBox<QSpinBox>;
extern template class SumBox<QDoubleSpinBox>;
using NumberBox = SumBox<QSpinBox>;
using DecimalBox = SumBox<QDoubleSpinBox>;

/// Nothing if the user cancels.
[[nodiscard]] std::optional<int> askForNumber(QWidget* parent, const QString& title,
                                              const QString& label, int value,
                                              std::pair<int, int> range);

} // namespace t5::ui
