use game_loop::game::{Game, Phase};
use game_loop::timestep::Timestep;

#[test]
fn a_player_who_hides_in_a_corner_scores_and_then_loses() {
    let mut game = Game::new();
    let mut serves = 0;
    for _ in 0..200_000 {
        if game.phase == Phase::Serving {
            game.act();
            game.slide_to(0.0);
            serves += 1;
        }
        game.step();
    }
    assert_eq!((game.phase, serves), (Phase::Over, 3));
    assert!(game.score > 0);
    game.act();
    assert_eq!((game.phase, game.score), (Phase::Serving, 0));
}

#[test]
fn nothing_moves_while_paused() {
    let mut game = Game::new();
    game.act();
    game.pause();
    game.key("ArrowLeft", true);
    (0..1000).for_each(|_| game.step());
    assert_eq!((game.paddle, game.score), (11.0, 0));
}

#[test]
fn a_second_holds_as_many_steps_on_any_screen() {
    for rate in [30, 60, 144, 240] {
        let mut timestep = Timestep::new();
        let times = (0..=rate).map(|frame| f64::from(frame) * 1001.0 / f64::from(rate));
        assert_eq!(times.map(|now| timestep.steps_due(now)).sum::<u32>(), 200);
    }
}
