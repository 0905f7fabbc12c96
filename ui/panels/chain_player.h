#pragma once

#include "ui/document/playback.h"

#include <QTimer>
#include <QWidget>

class QPushButton;
class QSlider;

namespace slotwise::ui {

/// The penalty along a recorded chain, over the slider and the buttons that play it.
class ChainPlayer : public QWidget {
    Q_OBJECT

public:
    explicit ChainPlayer(Playback& playback);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();
    void setPlaying(bool playing);

    Playback& playback_;
    QSlider* slider_;
    QPushButton* play_;
    QTimer beat_;
};

} // namespace slotwise::ui
